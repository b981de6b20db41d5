# Makes survival.json from simulated data: Rscript survival.R, in this folder.
library(survival)
set.seed(1)
place <- rep(1:30, each = 10)
data <- data.frame(place = place, x = round(rnorm(300), 2), g = rbinom(300, 1, 0.4))
life <- rexp(300, exp(0.7 * data$x - 0.5 * data$g + rnorm(30, 0, 0.7)[place]))
leave <- rexp(300, 0.3)
data$time <- ceiling(20 * pmin(life, leave))
data$event <- as.integer(life <= leave)
plain <- lapply(c(efron = "efron", breslow = "breslow"), function(ties) {
  fit <- coxph(Surv(time, event) ~ x + g, data, ties = ties, eps = 1e-11)
  list(coef = unname(coef(fit)), se = unname(sqrt(diag(vcov(fit)))), loglik = fit$loglik[2],
       p_proportional = unname(cox.zph(fit)$table[1:2, "p"]))
})
stratum <- seq_len(300) %% 3
stratified <- lapply(c(efron = "efron", breslow = "breslow"), function(ties) {
  fit <- coxph(Surv(time, event) ~ x + g + strata(stratum), data, ties = ties, eps = 1e-11)
  frail <- coxph(Surv(time, event) ~ x + g + strata(stratum) +
                   frailty.gaussian(place, sparse = FALSE), data, ties = ties)
  list(coef = unname(coef(fit)), se = unname(sqrt(diag(vcov(fit)))), loglik = fit$loglik[2],
       p_proportional = unname(cox.zph(fit)$table[1:2, "p"]),
       frailty = list(coef = unname(coef(frail)[1:2]), se = unname(sqrt(diag(vcov(frail)))[1:2]),
                      variance = frail$history[[1]]$theta))
})
frail <- coxph(Surv(time, event) ~ x + g + frailty.gaussian(place, sparse = FALSE), data)
jsonlite::write_json(list(
  data = data, plain = plain, stratum = stratum, stratified = stratified,
  frailty = list(coef = unname(coef(frail)[1:2]), se = unname(sqrt(diag(vcov(frail)))[1:2]),
                 variance = frail$history[[1]]$theta, effects = unname(coef(frail)[-(1:2)])),
  kaplan_meier = summary(survfit(Surv(time, event) ~ 1, data), times = c(1, 10, 40))$surv
), "survival.json", digits = I(10), auto_unbox = TRUE, dataframe = "columns")
