using LcdBake.Firmware.Tests.Support;
using LcdBake.Input;
using Samples;
using static System.FormattableString;

namespace LcdBake.Firmware.Tests.Api;

public sealed class KnobTests
{
    [NeedsProgramFact("gcc")]
    public void C_counts_the_detents_that_csharp_does_whatever_the_contacts_do()
    {
        int[] levels = new Random(1).GetItems([0, 1, 2, 3], 400);

        HostProgram program = Run($$"""
            static const uint8_t levels[] = { {{string.Join(", ", levels)}} };
            for (uint8_t steps = 1; steps <= 4; steps = (uint8_t)(steps * 2)) {
                memset(&knob, 0, sizeof knob);
                knob.steps_per_detent = steps;
                for (size_t at = 0; at < sizeof levels; at++) {
                    lcdbake_update_knob(&knob, levels[at] & 1, levels[at] & 2, false, 1);
                    report(knob.position);
                }
            }
            """);

        foreach (int steps in new[] { 1, 2, 4 })
        {
            (var decoder, byte position) = (new QuadratureDecoder(steps), 0);
            Assert.Equal(
                levels.Select(level => Invariant($"{position += (byte)decoder.Update((level & 1) != 0, (level & 2) != 0)}")),
                levels.Select(_ => program.Step()));
        }
    }

    [NeedsProgramFact("gcc")]
    public void Turns_and_pushes_that_wait_keep_their_order_and_a_long_push_cancels()
    {
        // Each call has the time for which the switch has had its last level, as from an interrupt at each edge.
        HostProgram program = Run("""
            #define PUSH(time) (UPDATE(1, 1, 1, 50), UPDATE(1, 1, 0, 2), UPDATE(1, 1, 1, 2), UPDATE(1, 1, 0, time), UPDATE(1, 1, 0, 10))
            #define TURN() (UPDATE(0, 1, 0, 1), UPDATE(0, 0, 0, 1), UPDATE(1, 0, 0, 1), UPDATE(1, 1, 0, 1))
            #define UPDATE(a, b, is_pushed, time) lcdbake_update_knob(&knob, a, b, is_pushed, time)
            static oven_state lcd;
            oven_init(&lcd, &bus);
            oven_show(&lcd, OVEN_SCREEN_HOME);
            PUSH(10), TURN(), TURN(), PUSH(590), PUSH(100), TURN(), PUSH(60000);
            report(oven_read_knob(&lcd, &knob) == LCDBAKE_NONE && !oven_is_editing(&lcd));
            report(oven_home_get_setpoint(&lcd));
            PUSH(9), PUSH(700);
            report(oven_read_knob(&lcd, &knob) == LCDBAKE_KEY_BACK);
            """);

        Assert.Equal(("1", "182", "1"), (program.Step(), program.Step(), program.Step()));
    }

    private static HostProgram Run(string statements) =>
        new(Projects.Named("Oven").Export, Oven.Panel, $"static lcdbake_knob knob;\nint main(void)\n{{\n{statements}\n}}");
}
