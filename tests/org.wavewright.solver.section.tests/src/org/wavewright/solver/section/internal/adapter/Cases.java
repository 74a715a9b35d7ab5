package org.wavewright.solver.section.internal.adapter;

import java.util.stream.Stream;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.testing.Solve;

/** The lines and guides that have published values, as designs. */
final class Cases {
    private Cases() {}

    /** Solves a cross-section with these attributes and children, after some materials, at a list of frequencies. */
    static Result solve(String materials, String attributes, String children, String frequencies, int modes) {
        return Solve.first(Solve.design(materials + """
                <structure xsi:type="wave:CrossSection" name="x" %s>%s</structure>
                <analysis name="a" structure="x" method="full-wave"><sweep values="%s"/>
                  <settings xsi:type="wave:CrossSectionSettings" pictures="0" modes="%s"/></analysis>
                """.formatted(attributes, children, frequencies, modes)));
    }

    static Table table(Result result) {
        return result.tables().get(0);
    }

    /** At 10, 20 and 30 GHz. */
    static Result aluminaMicrostrip() {
        return solve(
                "<dielectric name='d' permittivity='9.8'/>",
                "",
                "<layer name='l' thickness='0.635 mm' dielectric='d'/><strip name='s' width='0.6 mm' on='l'/>",
                "10 GHz; 20 GHz; 30 GHz",
                1);
    }

    /** At 1 GHz. */
    static Result trapezoidPair() {
        return solve("<dielectric name='d' permittivity='4'/>", "covered='true'", """
                <layer name='l' thickness='7.6 mil' dielectric='d'/><layer name='u' thickness='10.3 mil' dielectric='d'/>
                <strip name='s' width='5.3 mil' topWidth='4.3 mil' thickness='1 mil' count='2' gap='14.7 mil' on='l'/>""", "1 GHz", 1);
    }

    /** At 1 MHz. */
    static Result twoDielectricCoax() {
        return solve("<dielectric name='d' permittivity='3'/>", "floor='false'", """
                <part xsi:type='wave:SectionConductor' name='tube' role='ground'>
                  <figure xsi:type='wave:Ring' name='f' diameter='6 mm' innerDiameter='5 mm'/></part>
                <part xsi:type='wave:SectionDielectric' name='sleeve' dielectric='d'>
                  <figure xsi:type='wave:Circle' name='f' diameter='4 mm'/></part>
                <part xsi:type='wave:SectionConductor' name='wire'><figure xsi:type='wave:Circle' name='f' diameter='1.56 mm'/></part>""", "1 MHz", 1);
    }

    /** At 20.06 and 44.03 GHz. */
    static Result thickPairInBox() {
        return solve(
                "<dielectric name='d' permittivity='9.8'/>",
                "covered='true' width='20 mm'",
                """
                <layer name='l' thickness='0.635 mm' dielectric='d'/><layer name='air' thickness='6 mm'/>
                <strip name='s' width='1 mm' thickness='0.3 mm' count='2' gap='1 mm' on='l'/>""",
                "20.06 GHz; 44.03 GHz",
                1);
    }

    /** WR-90 of 58 MS/m. */
    static Result rectangularGuide(String frequencies, int modes) {
        return solve(
                "<conductor name='cu' conductivity='5.8e7 S/m'/>",
                "covered='true' width='22.86 mm' metal='cu'",
                "<layer name='air' thickness='10.16 mm'/>",
                frequencies,
                modes);
    }

    /** Of 10 mm radius and 58 MS/m. */
    static Result circularGuide(String frequencies, int modes) {
        return solve(
                "<conductor name='cu' conductivity='5.8e7 S/m'/>", "floor='false' metal='cu'", """
                <part xsi:type='wave:SectionConductor' name='tube' role='ground'>
                  <figure xsi:type='wave:Ring' name='f' diameter='22 mm' innerDiameter='20 mm'/></part>""", frequencies, modes);
    }

    /** Of 1 mm radius and a permittivity of 2.25, in air. */
    static Result dielectricRod(String frequencies, int modes) {
        return solve("<dielectric name='d' permittivity='2.25'/>", "floor='false'", """
                <part xsi:type='wave:SectionDielectric' name='rod' dielectric='d'>
                  <figure xsi:type='wave:Circle' name='f' diameter='2 mm'/></part>""", frequencies, modes);
    }

    /** At 26 and 40 GHz. */
    static Result antipodal(String slot) {
        return Solve.first(Solve.example("fin_line_antipodal.wws", "d=" + slot, "points=2"));
    }

    static Result coax(String frequency, String... more) {
        Stream<String> sweep = Stream.of("f_start=" + frequency, "f_stop=" + frequency, "points=1");
        return Solve.first(
                Solve.example("coax.wws", Stream.concat(sweep, Stream.of(more)).toArray(String[]::new)));
    }
}
