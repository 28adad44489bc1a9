package tables

// summary has a row for each solver.
func (s *statistics) summary() *Table {
	const timesBestColumn, errorColumn, gapColumn, timeColumn = 5, 6, 8, 9
	time := "Time (" + s.times.unit + ")"
	table := &Table{
		Columns: []Column{
			{Title: "Solver", Key: "solver", Textual: true},
			{Title: "Runs", Key: "runs"}, {Title: "Failed", Key: "failed"}, {Title: "Proved", Key: "proved"},
			{Title: "Hits", Key: "hits"}, {Title: "Times best", Key: "times best"},
			{Group: "Error (%)", Title: "mean", Key: "error percent"}, {Group: "Error (%)", Title: "s.d.", Key: "error percent deviation"},
			{Group: "Gap (%)", Title: "mean", Key: "gap percent"},
			{Group: time, Title: "mean", Key: "seconds"}, {Group: time, Title: "s.d.", Key: "seconds deviation"},
		},
		Caption: "Proved counts the runs that proved their solution optimal, and hits those that reached the highest value known." +
			" Times best counts the instances on which no solver has a higher mean value." +
			" Means and sample standard deviations (s.d.) are over the instances, each of which weighs the same. " + errorMeaning + " " + gapMeaning,
	}
	for j, solver := range s.Solvers {
		shortfall := s.over(j, func(x sample) float64 { return x.shortfall.mean })
		gap := s.over(j, func(x sample) float64 { return x.gap.mean })
		seconds := s.over(j, func(x sample) float64 { return x.seconds.mean })
		table.Rows = append(table.Rows, []Cell{
			{Text: solver},
			countCell(s.total(j, func(x sample) int { return x.runs })),
			countCell(s.total(j, func(x sample) int { return x.failed })),
			countCell(s.total(j, func(x sample) int { return x.proved })),
			countCell(s.total(j, func(x sample) int { return x.hits })),
			countCell(s.timesBest(j)),
			s.shares.cell(shortfall.mean).markedIf(s.lacksRuns(j)), s.shares.cell(shortfall.deviation),
			s.shares.cell(gap.mean).markedIf(s.lacksRuns(j)),
			s.times.cell(seconds.mean).markedIf(s.lacksRuns(j)), s.times.cell(seconds.deviation),
		})
	}
	markBestInColumn(table.Rows, timesBestColumn, -1)
	for _, column := range []int{errorColumn, gapColumn, timeColumn} {
		markBestInColumn(table.Rows, column, 1)
	}
	if s.incomplete {
		table.Caption += " " + incompleteMeaning
	}
	return table
}
