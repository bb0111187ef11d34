using static LcdBake.LcdKey;

namespace LcdBake.Generator.Tests.Input;

/// <summary>Examples of what the manual promises. The random displays check the dots of every combination.</summary>
public sealed class FocusTests
{
    private readonly Bench _bench = new(LcdInput.Keys);

    [Fact]
    public void An_immediate_edit_reports_each_change_and_cancelling_restores_it()
    {
        _bench.Do(Enter, Up, 2);
        Assert.Equal((true, 183), (_bench.Display.IsEditing, (int)_bench.Lcd.Home.Setpoint));

        _bench.Do(Back, Enter, -500, Down, Enter);

        Assert.False(_bench.Display.IsEditing);
        Assert.Equal(["setpoint 181", "setpoint 183", "setpoint 180", "setpoint 20"], _bench.Log);
    }

    [Theory]
    [InlineData("disable")]
    [InlineData("show")]
    [InlineData("shortcut")]
    public void Whatever_ends_an_immediate_edit_restores_the_value_at_once(string cause)
    {
        _bench.Do(Enter, 5);

        Action end = cause switch
        {
            "disable" => () => Bench.Set(_bench.Lcd.Home, "State", "Off"),
            "show" => () => _bench.Test.Show("About"),
            _ => () => _bench.Display.Press(F1),
        };
        end();

        Assert.Equal((false, 180), (_bench.Display.IsEditing, (int)_bench.Lcd.Home.Setpoint));
        Assert.Equal(["setpoint 185", "setpoint 180"], _bench.Log.Take(2));
    }

    [Fact]
    public void Buttons_that_take_turns_in_one_place_keep_the_focus_and_share_a_shortcut()
    {
        _bench.Do(Down, Enter, Enter, Enter, F1);

        Assert.Equal(["go", "end", "go", "end"], _bench.Log);
        Assert.False(_bench.Display.Press(F2));
        Assert.Equal("180 C|Go|Setup|About", _bench.Text);
    }

    [Fact]
    public void A_menu_skips_hidden_and_disabled_rows_and_scrolls_to_show_the_last()
    {
        _bench.Lcd.Setup.Profile.Items = new[] { "Lead", "Free" };
        _bench.Do(Right, Right, Enter);
        Assert.Equal("Setup|Mode Pid|Gain 0|Locked False|Profile Lead|Serial A-1", _bench.Text);

        // The read-only row takes Enter, and does nothing with it.
        _bench.Do(Enter, Up, Enter, Down, Enter, Down, Enter);
        Assert.False(_bench.Display.IsEditing);

        _bench.Do(Down, Down, Enter);
        Assert.Same(_bench.Lcd.Question, _bench.Display.TopPopup);
        _bench.Do(Back);
        Assert.Equal("Setup|Locked True|Profile Lead|Serial A-1|Reset >|Erase", _bench.Text);
    }

    [Fact]
    public void A_choice_reports_its_index_and_follows_its_items()
    {
        LcdChoice choice = _bench.Lcd.Setup.Profile;
        List<int> chosen = [];
        choice.Changed += chosen.Add;
        _bench.Test.Show("Setup");
        _bench.Do(3, Enter);
        Assert.Equal((false, -1), (_bench.Display.IsEditing, choice.SelectedIndex));

        List<string> items = ["Lead", "Free", "A name that is far too long for its row"];
        choice.Items = items;
        _bench.Do(Enter, 9);
        Assert.Contains($"Profile {items[2]}", _bench.Text, StringComparison.Ordinal);

        _bench.Do(Enter);
        items.RemoveAt(2);

        Assert.Equal([2], chosen);
        Assert.Contains("Profile Free", _bench.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_question_opens_on_its_first_row_unless_the_program_has_chosen_one()
    {
        _bench.Display.Open(_bench.Lcd.Question);
        _bench.Do(Down, Back);
        _bench.Display.Open(_bench.Lcd.Question);
        _bench.Do(Enter);
        Assert.Empty(_bench.Log);

        LcdList list = _bench.Lcd.Pick.Names;
        (list.Items, list.SelectedIndex) = (["a", "b", "c"], 1);
        _bench.Display.Open(_bench.Lcd.Pick);
        _bench.Do(Down, Back);
        Assert.Equal(2, list.SelectedIndex);
        _bench.Display.Open(_bench.Lcd.Pick);
        Assert.Equal(0, list.SelectedIndex);
    }

    [Fact]
    public void A_toast_lets_input_through_and_closes_from_under_another_popup()
    {
        _bench.Display.Open(_bench.Lcd.Toast);
        _bench.Do(F1);
        _bench.Display.Open(_bench.Lcd.Alarm);
        Assert.False(_bench.Display.Press(F1));

        _bench.Wait(1999);
        Assert.Equal("End|Setup|About|Saved|Too hot", _bench.Text);
        _bench.Wait(1);
        Assert.Equal("End|Setup|About|Too hot", _bench.Text);
    }

    [Fact]
    public async Task The_running_clock_closes_a_toast_and_wakes_for_nothing_else()
    {
        using var stop = new CancellationTokenSource();
        _bench.Display.Open(_bench.Lcd.Toast);
        _bench.Wait(1950);

        Task running = _bench.Display.RunAsync(stop.Token);
        await Wait.Until(() => _bench.Display.TopPopup is null);
        await stop.CancelAsync();
        await running;

        _bench.Display.Flush();
        Assert.Null(_bench.Display.State.TicksUntilDue);
    }

    [Fact]
    public void A_title_keeps_a_free_row_of_dots_from_the_selected_row()
    {
        _bench.Test.Show("Setup");

        Assert.Equal(". . . # . . . . # #", _bench.Art(100, 8, 1, 10));
    }

    [Fact]
    public void The_mark_in_a_baked_font_has_a_margin_that_covers_no_neighbour()
    {
        _bench.Test.Show("Letters");

        _bench.Do(Enter, Right);

        Assert.Equal("....########... ###.##...###### .#..###.####.#. .#..###.####.#.", _bench.Art(6, 0, 15, 4));
    }

    [Theory]
    [InlineData("Delay", "Off", "1 min")]
    [InlineData("Trim", "0.0", "+0.1")]
    public void An_edit_shows_the_zero_section_of_its_format(string kind, string zero, string one)
    {
        var bench = Bench.Editing(LcdInput.Keys, kind);

        bench.Do(Enter);
        Assert.Equal(zero, bench.Line);
        bench.Do(Up);
        Assert.Equal(one, bench.Line);
    }

    [Theory]
    [InlineData(-90, "-01:30")]
    [InlineData(-0.4, "00:00")]
    public void A_negative_duration_keeps_its_sign(double seconds, string shown)
    {
        var bench = Bench.Editing(LcdInput.Keys, "Span");

        bench.Value = TimeSpan.FromSeconds(seconds);

        Assert.Equal(shown, bench.Line);
    }

    [Theory]
    [InlineData("Volts", "12.345", "12.34")]
    [InlineData("Volts", "-,5", "-0.50")]
    [InlineData("Volts", "7-", "-5.00")]
    [InlineData("Share", "45", "45%")]
    [InlineData("Hex", "bEeF", "BEEF")]
    [InlineData("Heat", "350", "350")]
    [InlineData("Heat", "35", "280")]
    [InlineData("Vast", "99999999999999999999999999999999", "9223372036854775807")]
    [InlineData("Name", "CABA", "CAB")]
    [InlineData("Time", "1842", "18:42")]
    [InlineData("Time", "6.99", "06:59")]
    [InlineData("Date", "29022028", "29.02.2028")]
    [InlineData("Date", "31.4.27", "30.04.2027")]
    [InlineData("Span", "-2:5", "-02:05")]
    public void Typing_replaces_the_value_and_Enter_confirms(string kind, string typed, string shown)
    {
        foreach (LcdInput input in Enum.GetValues<LcdInput>())
        {
            var bench = Bench.Editing(input, kind);
            bench.Do(Enter, Up, Back, typed, Enter);
            Assert.Equal((false, shown), (bench.Display.IsEditing, bench.Line));
        }
    }

    [Theory]
    [InlineData("Heat", "-.x")]
    [InlineData("Name", "a1")]
    [InlineData("Time", "a")]
    public void A_character_that_the_value_cannot_take_is_not_used(string kind, string characters)
    {
        var bench = Bench.Editing(LcdInput.Keys, kind);

        Assert.DoesNotContain(characters, bench.Display.Type);
        Assert.False(bench.Display.IsEditing);
    }

    [Fact]
    public void An_arrow_acts_at_once_and_repeats_ever_faster_however_the_clock_is_driven()
    {
        int[] Counts(int slice)
        {
            var bench = Bench.Editing(LcdInput.Keys, "Whole");
            bench.Do(Enter);
            bench.Display.KeyDown(Up);
            List<int> counts = [];
            for (int time = 0; time <= 3000; time += slice)
            {
                counts.AddRange(time % 1000 == 0 ? [int.Parse(bench.Line, null)] : []);
                bench.Display.KeyDown(Up);
                bench.Wait(slice);
            }

            bench.Display.KeyUp(Up);
            string line = bench.Line;
            bench.Wait(5000);
            Assert.Equal(line, bench.Line);
            return [.. counts];
        }

        Assert.Equal([1, 5, 12, 26], Counts(slice: 10));
        Assert.Equal(Counts(slice: 10), Counts(slice: 1000));
    }

    [Fact]
    public void With_keys_Enter_acts_on_release_however_long_it_was_held()
    {
        _bench.Display.KeyDown(Enter);
        _bench.Display.KeyDown(Up);
        _bench.Display.Advance(TimeSpan.MaxValue);
        Assert.False(_bench.Display.IsEditing);

        _bench.Display.KeyUp(Enter);

        Assert.True(_bench.Display.IsEditing);
    }
}
