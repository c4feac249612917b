package org.qalyx.tests.microsim;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qalyx.tests.Harness;

/** Bad input names its cause and a remedy. */
class FaultTests {
    private static final String MODEL = Models.microsim("states: {alive: {to: {dead: p}}, dead: {}}");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
      patients=0 | at least one patient
      patients=2000000000 | The limit 'patients'
      histories=-1 | cannot be negative
      histories=5000 | The limit 'histories'
      attributes={x: y, y: x + 1} | x -> y -> x
      attributes={x: x + 1} | x -> x
      attributes={x: {column: age}} | no patient file
      attributes={x: {colum: age}} | Did you mean 'column'?
      attributes={x: log(-1)} | log
      patient_file={file: people, weight: debt} | weight cannot be negative
      patient_file={file: people, weight: shar} | Did you mean 'share'?
      states.alive.set={x: 1} | structure.attributes
      states.alive.to.dead=1.5 | this probability is 1.5
      states.alive.to.dead=[0.6, 0.6] | add up to 1.2, more than 1
      states.alive.to.alive=0.5 | add up to 0.6, not 1
      states.alive.to.dead={rate: 1 - cycle} | this rate is -1
      states.alive.to.dead={after: {distribution: normal, mean: 0, sd: 1}} | cannot be negative
      """)
    void refuses(String override, String words) {
        Harness.assertSays(Harness.fault(MODEL, "structure." + override), words);
    }

    @Test
    void patientsAreRequired() {
        Harness.assertSays(Harness.fault(MODEL.replace("patients: 20000", "")), "--set structure.patients=");
    }

    @Test
    void anEndlessLoopNamesThePatientAndItsEvents() {
        String model = Models.microsim(
                "nodes: {alive: {to: {again: 1}}, again: {to: {alive: 1, dead: 0}}}\nstates: {dead: {}}");
        Harness.assertSays(Harness.fault(model), "'patient_events'", "alive -> again", "again -> alive", "patient 1");
    }

    @Test
    void nothingIsCheckedWhereNobodyIs() {
        String model = Models.microsim(
                "states: {alive: {per_year: {qaly: 1}, to: {ill: 0}}, ill: {per_year: {qaly: log(-1 - time)}, to: {alive: 2}}}");
        assertEquals(3, Harness.run(model).number(Models.QALY), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "attributes={x: 1}",
                "patient_file={file: people}",
                "states.alive.set={x: 1}",
                "states.alive.to.dead={after: {distribution: gamma, mean: 1, sd: 1}}"
            })
    void aCohortSaysWhichEngineToChoose(String override) {
        Harness.assertSays(
                Harness.fault(MODEL, "structure.type=markov", "structure." + override), "'microsim' or 'des'");
    }

    @Test
    void whatCountsForNothingGetsAWarning() {
        Harness.assertSays(
                Harness.run(MODEL, "structure.type=markov", "structure.histories=2")
                        .warnings()
                        .toString(),
                "no histories");
        Harness.assertSays(
                Harness.run(MODEL, "structure.patient_file={file: people}")
                        .warnings()
                        .toString(),
                "counts for nothing");
    }
}
