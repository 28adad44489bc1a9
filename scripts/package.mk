
# Each target above also installs or removes knap.
install: install-knap
uninstall: uninstall-knap
user-install: install-knap
user-uninstall: uninstall-knap
user-install user-uninstall: PREFIX = $(HOME)/.local

install-knap:
	install -Dm00755 knap $(DESTDIR)$(PREFIX)/bin/knap
uninstall-knap:
	-rm $(DESTDIR)$(PREFIX)/bin/knap
