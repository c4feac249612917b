package org.qalyx.methods.bayesian.network;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.RandomStream;
import org.qalyx.core.mcmc.Chain;
import org.qalyx.core.numerics.Portable;
import org.qalyx.core.numerics.Variates;
import org.qalyx.methods.bayesian.HeterogeneityPrior;

/**
 * Samples a network in the scores of its {@link NormalPosterior}. Moving tau or the effects with the other scores held is
 * centred where a study says much and non-centred where it says little, so the chain mixes for any tau. Normal data need
 * no more. For binomial data each move is a proposal, which the exact likelihood accepts or rejects.
 */
final class NetworkChain implements Chain {
    private static final int FIRST_REFIT = 20;
    private static final double ACCEPTANCE = 0.4;
    private static final double TUNING_RATE = 0.05;

    private final Network network;
    private final @Nullable HeterogeneityPrior heterogeneity;
    private final RandomStream random;
    private final Likelihood likelihood;
    private final LocalMoves local;
    private final ModelFit fit;
    private NormalPosterior posterior;
    private NormalPosterior proposed;
    private ChainState state;
    private ChainState trial;
    private double tau;
    private double stride = 1;
    private int warmed;
    private int nextRefit = FIRST_REFIT;

    NetworkChain(Network network, NetworkPriors priors, RandomStream random) {
        this.network = network;
        this.random = random;
        heterogeneity = priors.heterogeneity();
        likelihood = new Likelihood(network, priors.baseline());
        local = new LocalMoves(network, likelihood, priors.effect(), random);
        fit = new ModelFit(network, likelihood);
        posterior = new NormalPosterior(network, likelihood, priors.effect());
        proposed = new NormalPosterior(network, likelihood, priors.effect());
        state = new ChainState(network);
        trial = new ChainState(network);
        tau = heterogeneity == null ? 0 : Math.min(heterogeneity.upper(), 3 * priors.unit()) * random.nextDouble();
        posterior.condition(tau);
        Arrays.setAll(state.effectScore, t -> 3 * Variates.normal(random));
        place(posterior, state);
    }

    ModelFit fit() {
        return fit;
    }

    @Override
    public void step(boolean warmingUp) {
        if (heterogeneity != null) {
            moveTau(heterogeneity);
        }
        if (!network.binomial()) {
            Arrays.setAll(state.effectScore, t -> Variates.normal(random));
            Arrays.setAll(state.levelScore, i -> Variates.normal(random));
            Arrays.setAll(state.armScore, k -> Variates.normal(random));
            place(posterior, state);
            return;
        }
        moveEffects(warmingUp);
        local.moveStudies(posterior, state, trial);
        local.moveTreatments(state, trial, warmingUp);
        if (heterogeneity != null) {
            moveTauAlone(heterogeneity);
        }
        if (warmingUp) {
            learn();
        }
        posterior.score(state);
    }

    /** Writes the effects after the reference, then tau if there is one, then the residual deviance. */
    @Override
    public void record(double[] into) {
        int effects = state.effect.length - 1;
        System.arraycopy(state.effect, 1, into, 0, effects);
        if (heterogeneity != null) {
            into[effects] = tau;
        }
        into[into.length - 1] = fit.add(state);
    }

    private void learn() {
        likelihood.observe(state.predictor);
        if (++warmed == nextRefit) {
            nextRefit *= 2;
            likelihood.refit();
            posterior.condition(tau);
        }
    }

    /** A slice step is reversible for the approximate marginal of tau, so only the excess is left to decide. */
    private void moveTau(HeterogeneityPrior prior) {
        double next = nextTau(prior, 1.5, candidate -> {
            proposed.condition(candidate);
            return proposed.logEvidence();
        });
        proposed.condition(next);
        trial.copyScores(state);
        if (!network.binomial() || tryMove(proposed)) {
            NormalPosterior old = posterior;
            posterior = proposed;
            proposed = old;
            tau = next;
        }
    }

    /** Draws tau given every predictor. This owes nothing to the approximation, so it helps where counts are sparse. */
    private void moveTauAlone(HeterogeneityPrior prior) {
        double[] means = new double[state.level.length];
        for (int k = 0; k < network.arms(); k++) {
            int study = network.study[k];
            means[study] += state.deviation[k] / (network.first[study + 1] - network.first[study]);
        }
        double squares = 0;
        for (int k = 0; k < network.arms(); k++) {
            double gap = state.deviation[k] - means[network.study[k]];
            squares += gap * gap;
        }
        double spread = squares;
        int degrees = network.arms() - means.length;
        double next = nextTau(prior, 2 / Math.sqrt(degrees), candidate -> {
            double ratio = tau / candidate;
            return degrees * Portable.log(ratio) - 0.5 * spread * ratio * ratio;
        });
        for (int k = 0; k < network.arms(); k++) {
            double mean = means[network.study[k]];
            state.deviation[k] = mean + (state.deviation[k] - mean) * tau / next;
        }
        for (int i = 0; i < means.length; i++) {
            state.level[i] += (tau - next) * Math.sqrt(0.5) * means[i];
        }
        tau = next;
        posterior.condition(tau);
    }

    private double nextTau(HeterogeneityPrior prior, double width, DoubleUnaryOperator logLikelihood) {
        DoubleUnaryOperator logDensity = logTau -> {
            double candidate = Portable.exp(logTau);
            if (!(candidate > 0 && candidate <= prior.upper())) {
                return Double.NEGATIVE_INFINITY;
            }
            double density = logLikelihood.applyAsDouble(candidate) + prior.logDensity(candidate) + logTau;
            return Double.isFinite(density) ? density : Double.NEGATIVE_INFINITY;
        };
        return Portable.exp(Slice.step(logDensity, Portable.log(tau), width, random));
    }

    /** An autoregressive step, which keeps standard normal scores so. At a stride of 1 it is a fresh draw. */
    private void moveEffects(boolean warmingUp) {
        trial.copyScores(state);
        double kept = Math.sqrt(1 - stride * stride);
        for (int t = 1; t < trial.effectScore.length; t++) {
            trial.effectScore[t] = kept * trial.effectScore[t] + stride * Variates.normal(random);
        }
        boolean accepted = tryMove(posterior);
        if (warmingUp) {
            stride = Math.min(1, stride * (1 + TUNING_RATE * ((accepted ? 1 : 0) - ACCEPTANCE)));
        }
    }

    private boolean tryMove(NormalPosterior under) {
        place(under, trial);
        double gain = 0;
        for (int k = 0; k < network.arms(); k++) {
            gain += likelihood.excess(k, trial.predictor[k], trial.deviance[k])
                    - likelihood.excess(k, state.predictor[k], state.deviance[k]);
        }
        if (!LocalMoves.accept(gain, random)) {
            return false;
        }
        ChainState old = state;
        state = trial;
        trial = old;
        return true;
    }

    private void place(NormalPosterior under, ChainState target) {
        under.placeEffects(target.effectScore, target.effect);
        for (int i = 0; i < target.level.length; i++) {
            under.placeStudy(i, target);
        }
        if (network.binomial()) {
            for (int k = 0; k < network.arms(); k++) {
                target.deviance[k] = likelihood.deviance(k, target.predictor[k]);
            }
        }
    }
}
