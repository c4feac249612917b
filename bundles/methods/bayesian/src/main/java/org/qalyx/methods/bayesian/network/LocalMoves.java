package org.qalyx.methods.bayesian.network;

import java.util.Arrays;
import org.qalyx.api.RandomStream;
import org.qalyx.core.numerics.Portable;
import org.qalyx.core.numerics.Variates;
import org.qalyx.methods.bayesian.NormalPrior;

/**
 * Metropolis moves of one study or one treatment, for binomial data. The random walks among them reach the long tails
 * that empty cells give, which no normal approximation covers.
 */
final class LocalMoves {
    private static final double ACCEPTANCE = 0.44;
    private static final double TUNING_RATE = 0.1;
    private static final double LONGEST_WALK = 8;

    private final Network network;
    private final Likelihood likelihood;
    private final NormalPrior prior;
    private final RandomStream random;
    private final double[] strides;

    LocalMoves(Network network, Likelihood likelihood, NormalPrior prior, RandomStream random) {
        this.network = network;
        this.likelihood = likelihood;
        this.prior = prior;
        this.random = random;
        strides = new double[network.treatments.size()];
        Arrays.fill(strides, 0.5);
    }

    static boolean accept(double logRatio, RandomStream random) {
        return logRatio >= 0 || random.nextDouble() < Portable.exp(logRatio);
    }

    /** Proposes fresh scores for each study, and then a step from its present ones. */
    void moveStudies(NormalPosterior posterior, ChainState state, ChainState trial) {
        System.arraycopy(state.effect, 0, trial.effect, 0, state.effect.length);
        for (int i = 0; i < state.level.length; i++) {
            trial.levelScore[i] = Variates.normal(random);
            for (int k = network.first[i]; k < network.first[i + 1]; k++) {
                trial.armScore[k] = Variates.normal(random);
            }
            tryStudy(i, 0, posterior, state, trial);

            double uniform = random.nextDouble();
            double walk = LONGEST_WALK * uniform * uniform;
            trial.levelScore[i] = state.levelScore[i] + walk * Variates.normal(random);
            double squares = trial.levelScore[i] * trial.levelScore[i] - state.levelScore[i] * state.levelScore[i];
            // Long steps move the level alone, whose prior is the widest.
            for (int k = network.first[i]; k < network.first[i + 1]; k++) {
                trial.armScore[k] = state.armScore[k] + (walk < 1.5 ? walk * Variates.normal(random) : 0);
                squares += trial.armScore[k] * trial.armScore[k] - state.armScore[k] * state.armScore[k];
            }
            tryStudy(i, -0.5 * squares, posterior, state, trial);
        }
    }

    /** Shifts all arms of each treatment in turn. This leaves the scores out of date. */
    void moveTreatments(ChainState state, ChainState trial, boolean warmingUp) {
        for (int t = 0; t < strides.length; t++) {
            double step = strides[t] * Variates.normal(random);
            double gain = priorGain(t, step, state.effect);
            for (int k : network.armsOf[t]) {
                trial.predictor[k] = state.predictor[k] + step;
                trial.deviance[k] = likelihood.deviance(k, trial.predictor[k]);
                gain += likelihood.exact(k, trial.predictor[k], trial.deviance[k])
                        - likelihood.exact(k, state.predictor[k], state.deviance[k]);
            }
            boolean accepted = accept(gain, random);
            if (accepted) {
                shift(t, step, state, trial);
            }
            if (warmingUp) {
                strides[t] *= 1 + TUNING_RATE * ((accepted ? 1 : 0) - ACCEPTANCE);
            }
        }
    }

    private void tryStudy(int study, double logRatio, NormalPosterior posterior, ChainState state, ChainState trial) {
        posterior.placeStudy(study, trial);
        double gain = logRatio;
        for (int k = network.first[study]; k < network.first[study + 1]; k++) {
            trial.deviance[k] = likelihood.deviance(k, trial.predictor[k]);
            gain += likelihood.excess(k, trial.predictor[k], trial.deviance[k])
                    - likelihood.excess(k, state.predictor[k], state.deviance[k]);
        }
        if (accept(gain, random)) {
            state.copyStudy(trial, study, network.first[study], network.first[study + 1]);
        }
    }

    private double priorGain(int treatment, double step, double[] effect) {
        if (treatment > 0) {
            return prior.logDensity(effect[treatment] + step) - prior.logDensity(effect[treatment]);
        }
        double gain = 0;
        for (int t = 1; t < effect.length; t++) {
            gain += priorGain(t, -step, effect);
        }
        return gain;
    }

    private void shift(int treatment, double step, ChainState state, ChainState trial) {
        for (int k : network.armsOf[treatment]) {
            state.predictor[k] = trial.predictor[k];
            state.deviance[k] = trial.deviance[k];
        }
        if (treatment > 0) {
            state.effect[treatment] += step;
            return;
        }
        // The reference moves by every level rising and every other effect falling.
        for (int i = 0; i < state.level.length; i++) {
            state.level[i] += step;
        }
        for (int t = 1; t < state.effect.length; t++) {
            state.effect[t] -= step;
        }
    }
}
