package org.qalyx.methods.bayesian.network;

/** Where a chain is, or might go: the unknowns, and their scores under a {@link NormalPosterior}. */
final class ChainState {
    /** Each treatment's effect; that of the reference stays 0. */
    final double[] effect;

    final double[] level;
    /** Each arm's deviation in units of its prior SD, so that it keeps its meaning when tau is 0. */
    final double[] deviation;

    final double[] predictor;
    final double[] deviance;
    final double[] effectScore;
    final double[] levelScore;
    final double[] armScore;

    ChainState(Network network) {
        effect = new double[network.treatments.size()];
        effectScore = new double[effect.length];
        level = new double[network.studies.size()];
        levelScore = new double[level.length];
        deviation = new double[network.arms()];
        predictor = new double[deviation.length];
        deviance = new double[deviation.length];
        armScore = new double[deviation.length];
    }

    void copyScores(ChainState other) {
        System.arraycopy(other.effectScore, 0, effectScore, 0, effectScore.length);
        System.arraycopy(other.levelScore, 0, levelScore, 0, levelScore.length);
        System.arraycopy(other.armScore, 0, armScore, 0, armScore.length);
    }

    /** Takes over one study, whose arms lie from one place up to another. */
    void copyStudy(ChainState other, int study, int from, int to) {
        level[study] = other.level[study];
        levelScore[study] = other.levelScore[study];
        for (int k = from; k < to; k++) {
            deviation[k] = other.deviation[k];
            predictor[k] = other.predictor[k];
            deviance[k] = other.deviance[k];
            armScore[k] = other.armScore[k];
        }
    }
}
