package org.wavewright.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.model.Design;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.stackup.Stackup;
import org.wavewright.model.stackup.StackupFactory;
import org.wavewright.model.stackup.StackupPackage;
import org.wavewright.testing.Solve;

class StackupFileTest {
    private static final String BOARD = """
            <conductor name="copper" library="copper"/>
            <stackup name="board"><layer name="core" thickness="1 mm"/></stackup>
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            stackup="bord"                 | core |                                     | there is no stack-up 'bord'; did you mean 'board'?
            stackup="copper"               | core |                                     | stackup must be a stack-up, but 'copper' is a conductor
            stackup="board"                | cor  |                                     | did you mean 'core'?
                                           | core |                                     | there is no cross section layer 'core'
            stackup="board"                | core | <layer name="a" thickness="1 mm"/>  | names the stack-up 'board' and has layers of its own
            stackup="board" covered="true" | core |                                     | covered belongs to its stack-up 'board'
            stackup="board" metal="copper" | core |                                     | metal belongs to its stack-up 'board'
            """)
    void aFaultOfACrossSectionIsOneError(String attributes, String on, String layer, String expected) {
        String section =
                "<structure xsi:type='wave:CrossSection' name='line' %s>%s<strip name='s' width='1 mm' on='%s'/></structure>"
                        .formatted(Objects.toString(attributes, ""), Objects.toString(layer, ""), on);
        Problem problem = onlyProblem(BOARD + section);
        assertTrue(problem.message().contains(expected), problem.message());
        assertEquals(4, problem.line());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <stackup name="b"/>                                            | stack-up 'b': it needs at least one layer
            <stackup name="b"><layer name="a" thickness="0 mm"/></stackup> | above zero
            <stackup name="b" xsi:type="wave:Stakup"/>                     | did you mean 'wave:Stackup'?
            <stackup name="b" xsi:type="wave:AbstractStackup"/>            | unknown stackup type
            <structure name="b" xsi:type="wave:Stackup"/>                  | unknown structure type
            <stackup name="b" coverd="true"/>                              | a stack-up has no attribute 'coverd'
            """)
    void aFaultOfAStackupIsOneError(String body, String expected) {
        String message = onlyProblem(body).message();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void aNewStackupIsWrittenPlainlyBeforeTheStructures() {
        Design design = Solve.parse("""
                  <structure xsi:type="wave:CrossSection" name="line"/>
                  <analysis name="modes" structure="line"/>
                """);
        Stackup stackup = StackupFactory.eINSTANCE.createStackup();
        stackup.setName("board");
        design.getStackups().add(stackup);
        String text = DesignFiles.text(design);
        assertTrue(text.contains("<stackup name=\"board\"/>\n  <structure"), text);
        assertFalse(text.contains(StackupPackage.eNS_URI), text);
    }

    private static Problem onlyProblem(String body) {
        List<Problem> problems =
                assertThrows(DesignException.class, () -> Solve.design(body)).problems();
        assertEquals(1, problems.size(), problems.toString());
        return problems.get(0);
    }
}
