// Package projecttest has the tests of the project as a whole: the rules for
// imports, the commands in the docs, and the real window under real clicks.
package projecttest
