# Rscript knmi.R FOLDER all|ours: the seconds of five readings of the zipped KNMI files, in all columns or those that we read.
suppressMessages(library(data.table))
setDTthreads(0)
files <- list.files(commandArgs(TRUE)[1], "zip$", recursive = TRUE, full.names = TRUE)
columns <- if (commandArgs(TRUE)[2] == "ours") c(1:5, 7, 8) else NULL
read <- function(file) fread(cmd = paste("unzip -p", shQuote(file)), skip = "YYYYMMDD,", select = columns, blank.lines.skip = TRUE)
for (i in 1:5) {
  seconds <- system.time(rows <- sum(sapply(lapply(files, read), nrow)))[["elapsed"]]
  stopifnot(rows > 1000 * length(files))
  cat(seconds, "\n")
}
