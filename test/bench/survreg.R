# Prints the milliseconds that one censored fit of the CSV on standard input takes, and its slope.
library(survival)
lives <- read.csv(file("stdin"))
fit <- function() survreg(Surv(cycles, outcome == "fracture") ~ log(stress), lives, dist = "lognormal")
for (i in 1:50) fit()
seconds <- system.time(for (i in 1:500) fit())[["elapsed"]]
cat(seconds * 1000 / 500, coef(fit())[[2]])
