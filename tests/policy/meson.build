policy_models = files('policy-models.c')
plain_iteration = files('plain-iteration.c')

unit_tests += {
  'bounded': files('test-bounded.c', 'plain-simulation.c') + policy_models,
  'lower-bound': files('test-lower-bound.c') + policy_models,
  'exact-paths': files('test-exact-paths.c') + policy_models,
  'policy-reference': files('test-policy-reference.c') + policy_models,
  'policy-routes': files('test-policy-routes.c', 'plain-simulation.c') + plain_iteration + policy_models,
  'solution': files('test-solution.c') + policy_models,
  'transfer': files('test-transfer.c', 'plain-simulation.c') + policy_models,
}
