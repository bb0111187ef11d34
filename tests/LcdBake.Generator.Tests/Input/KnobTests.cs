using System.Device.Gpio;
using LcdBake.Gpio;
using static LcdBake.LcdKey;

namespace LcdBake.Generator.Tests.Input;

public sealed class KnobTests
{
    private readonly Bench _bench = new(LcdInput.Knob);

    [Fact]
    public void A_screen_that_a_link_leads_to_opens_after_its_row_that_goes_back()
    {
        _bench.Do(2, Enter, 2, Up, Up, Up);
        Assert.StartsWith("Setup|< Back|Mode Pid", _bench.Text, StringComparison.Ordinal);

        _bench.Do(Enter, Enter, Enter);
        Assert.True(_bench.Display.IsEditing);

        _bench.Test.Show("Home");
        _bench.Test.Show("Setup");
        Assert.StartsWith("Setup|Mode Pid", _bench.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_list_that_is_filled_late_starts_on_its_first_item_and_its_indexes_leave_out_the_row_that_goes_back()
    {
        LcdList list = _bench.Lcd.Files.Names;
        List<int> activated = [];
        list.Activated += activated.Add;
        _bench.Do(3, Enter);
        Assert.Equal("Files|< Back", _bench.Text);

        list.Items = ["a", "b"];
        _bench.Do(Enter, 1, Enter, -2, Enter);

        Assert.Equal([0, 1], activated);
        Assert.Same(_bench.Lcd.Home, _bench.Display.Shown);
    }

    [Fact]
    public void A_push_leaves_a_screen_or_a_popup_that_has_nothing_to_focus()
    {
        _bench.Do(9, Enter);
        _bench.Display.Open(_bench.Lcd.Alarm);

        _bench.Do(Enter);
        Assert.Equal("Version 1", _bench.Text);
        _bench.Do(Enter);
        Assert.Same(_bench.Lcd.Home, _bench.Display.Shown);
    }

    [Theory]
    [InlineData(599, 185)]
    [InlineData(600, 180)]
    public void A_long_push_is_Back(int milliseconds, int setpoint)
    {
        _bench.Do(Enter, 5);

        _bench.Display.KeyDown(Enter);
        _bench.Wait(milliseconds);
        _bench.Display.KeyUp(Enter);

        Assert.Equal((false, setpoint), (_bench.Display.IsEditing, (int)_bench.Lcd.Home.Setpoint));
    }

    [Fact]
    public void Pushes_go_through_the_letters_and_the_end_mark_ends_a_string()
    {
        var bench = Bench.Editing(LcdInput.Knob, "Name");
        bench.Do(Enter, 1, Enter, -1, Enter, 2, Enter);
        Assert.Equal((false, "ACB"), (bench.Display.IsEditing, bench.Value));

        bench.Do(Enter, Enter, 1);
        Assert.Equal("A↵", bench.Line);
        bench.Do(Enter);
        Assert.Equal((false, "A"), (bench.Display.IsEditing, bench.Value));
    }

    [Fact]
    public void Pushes_go_through_the_units_from_the_left()
    {
        var bench = Bench.Editing(LcdInput.Knob, "Time");

        bench.Do(Enter, 6, Enter, 30, Enter);

        Assert.Equal((false, new TimeOnly(6, 30)), (bench.Display.IsEditing, bench.Value));
    }

    [Theory]
    [InlineData("Heat", 280, 1300)]
    [InlineData("Delay", 0, 99)]
    [InlineData("Volts", -5.0, 30.0)]
    [InlineData("Whole", int.MinValue, int.MaxValue)]
    [InlineData("Vast", long.MinValue, long.MaxValue)]
    public void Twenty_five_detents_a_second_cross_any_range_in_four_seconds(string kind, object lowest, object highest)
    {
        var bench = Bench.Editing(LcdInput.Knob, kind);
        bench.Value = lowest;

        Assert.Equal(highest, Spin(bench, detents: 1, times: 100, interval: 40));
        Assert.Equal(lowest, Spin(bench, detents: -2, times: 50, interval: 80));
    }

    [Theory]
    [InlineData(LcdInput.Knob, 200, 50)]
    [InlineData(LcdInput.Knob, 0, 50)]
    [InlineData(LcdInput.Knob, 170, 147)]
    [InlineData(LcdInput.Keys, 40, 50)]
    public void Slow_turns_and_those_with_no_time_between_them_take_small_steps(LcdInput input, int interval, int value) =>
        Assert.Equal(value, Spin(Bench.Editing(input, "Whole"), detents: 1, times: 50, interval));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    public void Bouncing_contacts_give_each_detent_and_each_push_once(int stepsPerDetent)
    {
        var bench = Bench.Editing(LcdInput.Knob, "Whole");
        var knob = new LcdKnob(bench.Display, stepsPerDetent);
        var random = new Random(stepsPerDetent);
        (int position, bool isPushed) = (0, false);
        Send();
        Push();
        for (int turn = 0; turn < 300; turn++)
        {
            int direction = random.Next(3) == 0 ? -1 : 1;
            for (int step = 0; step < stepsPerDetent; step++)
            {
                int from = position;
                for (int edge = 2 * random.Next(4); edge >= 0; edge--)
                {
                    position = edge % 2 == 0 ? from + direction : from;
                    Send();
                }
            }
        }

        Push();
        Assert.Equal((false, position / stepsPerDetent), (bench.Display.IsEditing, bench.Value));

        void Send() => knob.Update(a: (position & 3) is 0 or 3, b: (position & 3) is 0 or 1, isPushed);

        void Push()
        {
            for (int edge = 0; edge < 10; edge++)
            {
                isPushed = !isPushed;
                Send();
                bench.Wait(edge % 5 == 4 ? 100 : 2);
            }
        }
    }

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    public void A_state_that_is_missed_now_and_then_loses_no_detent(int stepsPerDetent)
    {
        var bench = Bench.Editing(LcdInput.Knob, "Whole");
        var knob = new LcdKnob(bench.Display, stepsPerDetent);
        bench.Do(Enter);

        foreach (int position in Enumerable.Range(0, 41).Where(position => position % 7 != 3))
        {
            knob.Update(a: (position & 3) is 0 or 3, b: (position & 3) is 0 or 1, isPushed: false);
        }

        bench.Do(Enter);
        Assert.Equal(40 / stepsPerDetent, bench.Value);
    }

    [Fact]
    public void A_knob_on_GPIO_pins_edits_a_value_and_gives_its_pins_back()
    {
        const int A = 17, B = 18, Switch = 23;
        var contacts = new SimulatedContacts();
        using var gpio = new GpioController(contacts);
        using (new GpioKnob(_bench.Display, A, B, Switch, controller: gpio, shouldDispose: false))
        {
            Assert.Equal([PinMode.InputPullUp], contacts.OpenPins.Values.Distinct());
            contacts.Toggle(Switch, Switch, Switch);
            _bench.Wait(100);
            contacts.Toggle(Switch);
            _bench.Wait(100);
            contacts.Toggle(A, B, A, B, A, A, A, B, A, B, A, B, A, B, B, A, B, A);
        }

        contacts.Toggle(A, B, A, B);
        Assert.Equal(["setpoint 181", "setpoint 182", "setpoint 183", "setpoint 182"], _bench.Log);
        Assert.Empty(contacts.OpenPins);
    }

    private static object Spin(Bench bench, int detents, int times, int interval)
    {
        bench.Do(Enter);
        for (; times > 0; times--)
        {
            bench.Wait(interval);
            bench.Display.Turn(detents);
        }

        bench.Do(Enter);
        return bench.Value;
    }
}
