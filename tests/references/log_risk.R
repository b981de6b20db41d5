# Makes log_risk.json from simulated data: Rscript log_risk.R, in this folder.
# Log-normal risk with a known covariance, by JAGS; and a covariate's rate ratio, by glmmTMB.
library(rjags)
library(glmmTMB)
set.seed(2)
count <- 60
data <- data.frame(x = round(runif(count, 0, 100), 2), y = round(runif(count, 0, 80), 2),
                   expected = round(rlnorm(count, 1.5, 1), 3), z = round(rnorm(count), 2))
targets <- data.frame(x = c(10, 50, 90), y = c(70, 40, 5))
distances <- as.matrix(dist(rbind(data[c("x", "y")], targets)))
root <- t(chol(0.5 * exp(-distances / 20)))
field <- (root %*% rnorm(nrow(root)))[1:count]
data$cases <- rpois(count, data$expected * exp(field))
data$exposed <- rpois(count, 3 * data$expected * exp(field + 0.4 * data$z))

slopes <- diag(nrow(root)) - diag(root) * solve(root)
model <- jags.model(textConnection("model {
  level ~ dnorm(0, 1e-4)
  for (i in 1:length(pull)) {
    # Each place given the earlier ones, which is the same joint distribution.
    field[i] ~ dnorm(level * pull[i] + given[i], precision[i])
    risk[i] <- exp(field[i])
  }
  given[1] <- 0
  for (i in 2:length(pull)) { given[i] <- inprod(slopes[i, 1:(i - 1)], field[1:(i - 1)]) }
  for (i in 1:length(cases)) { cases[i] ~ dpois(expected[i] * risk[i]) }
}"), list(cases = data$cases, expected = data$expected, slopes = slopes,
          pull = 1 - rowSums(slopes), precision = diag(root)^-2),
  list(.RNG.name = "base::Mersenne-Twister", .RNG.seed = 1), n.adapt = 1000, quiet = TRUE)
update(model, 1000, progress.bar = "none")
draws <- as.matrix(coda.samples(model, "risk", 40000, progress.bar = "none"))
cat("Least effective sample size:", min(effectiveSize(draws)), "\n")

data$place <- numFactor(data$x, data$y)
data$all <- 1
mixed <- glmmTMB(exposed ~ z + offset(log(expected)) + exp(place + 0 | all), data, poisson, REML = TRUE)
jsonlite::write_json(list(
  data = data[1:6], targets = targets,
  jags = list(sd = apply(draws, 2, sd), low95 = apply(draws, 2, quantile, 0.025),
              high95 = apply(draws, 2, quantile, 0.975), above_1 = colMeans(draws > 1)),
  glmmTMB = as.list(setNames(summary(mixed)$coefficients$cond["z", 1:2], c("estimate", "se")))
), "log_risk.json", dataframe = "columns", auto_unbox = TRUE, digits = 6)
