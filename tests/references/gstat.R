# Makes gstat.json from simulated data: Rscript gstat.R, in this folder.
library(gstat)
set.seed(1)
count <- 60
data <- data.frame(x = round(runif(count, 0, 100), 2), y = round(runif(count, 0, 80), 2),
                   population = round(rlnorm(count, 10, 1)))
data$cases <- rpois(count, data$population * (50 + 20 * sin(data$x / 15)) / 1e5)
data$rate <- 1e5 * data$cases / data$population
noise <- 1e10 * sum(data$cases) / sum(data$population) / data$population
targets <- rbind(data[1:6, c("x", "y")], data.frame(x = runif(6, 0, 100), y = runif(6, 0, 80)))

shapes <- list(spherical = c("Sph", 0.5), exponential = c("Exp", 0.5), gaussian = c("Gau", 0.5),
               matern32 = c("Mat", 1.5), matern52 = c("Mat", 2.5))
kriging <- list()
for (name in names(shapes)) for (ratio in c(1, 0.4)) for (neighbours in c(0, 12)) {
  model <- vgm(200, shapes[[name]][1], 25, 30, anis = c(60, ratio),
               kappa = as.numeric(shapes[[name]][2]))
  solve <- function(weights) predict(
    gstat(formula = rate ~ 1, locations = ~x + y, data = data, model = model, weights = weights,
          nmax = if (neighbours) neighbours else Inf), targets, debug.level = 0)
  poisson <- solve(1 / noise)
  ordinary <- solve(NULL)
  kriging[[length(kriging) + 1]] <- list(
    model = name, ratio = ratio, neighbours = neighbours,
    poisson = list(estimate = poisson$var1.pred, variance = poisson$var1.var),
    ordinary = list(estimate = ordinary$var1.pred, variance = ordinary$var1.var))
}

lags <- function(...) as.data.frame(variogram(rate ~ 1, ~x + y, data, cutoff = 50, width = 5, ...))[
  c("np", "dist", "gamma", "dir.hor")]
left_out <- function(neighbours) krige.cv(rate ~ 1, ~x + y, data, model = vgm(200, "Exp", 25, 30),
                                          nmax = neighbours, verbose = FALSE)[c(1, 2)]
matheron <- variogram(rate ~ 1, ~x + y, data, cutoff = 50, width = 5)
fitted <- fit.variogram(matheron, vgm(300, "Sph", 30, 200), fit.method = 6)
# Log-normal kriging. gstat does not give the multiplier, so the bias of exp(y) is found from its
# weights, each the prediction of a unit vector: exp(y + (C(0) - var(y)) / 2) is unbiased.
of_logs <- vgm(0.5, "Exp", 25, 0.1)
covariances <- variogramLine(of_logs, dist_vector = as.matrix(dist(data[1:2])), covariance = TRUE)
log_normal <- function(neighbours) {
  kriged <- function(z) krige(z ~ 1, ~x + y, cbind(data, z = z), targets, of_logs,
                              nmax = neighbours, debug.level = 0)
  logs <- kriged(log(data$population))
  weights <- apply(diag(count), 2, function(unit) kriged(unit)$var1.pred)
  spread <- rowSums((weights %*% covariances) * weights)
  list(estimate = exp(logs$var1.pred + (0.6 - spread) / 2), log = logs$var1.pred,
       log_variance = logs$var1.var)
}
jsonlite::write_json(list(
  version = as.character(packageVersion("gstat")), data = data, targets = targets,
  kriging = kriging, matheron = lags(), cressie = lags(cressie = TRUE),
  directional = lags(alpha = c(0, 45, 90, 135), tol.hor = 30),
  left_out = list(all = left_out(Inf), local = left_out(12)),
  ols = list(squares = attr(fitted, "SSErr")),
  log_normal = list(all = log_normal(Inf), local = log_normal(12))
), "gstat.json", digits = 12, auto_unbox = TRUE, dataframe = "columns")
