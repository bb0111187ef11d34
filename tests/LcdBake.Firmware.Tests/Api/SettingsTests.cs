using LcdBake.Emulator;
using LcdBake.Firmware.Tests.Support;
using Samples;

namespace LcdBake.Firmware.Tests.Api;

public sealed class SettingsTests
{
    private const int OneSlot = 100;

    /// <summary>A store that loses its power after some writes, and garbles the byte that it is writing then.</summary>
    private const string Store = """
        enum { SIZE = 2 * (OVEN_SETTINGS_SIZE + 1) };
        oven_state lcd;
        uint8_t memory[SIZE];
        long writes, writes_left = -1, needless;

        static uint8_t read_byte(void *context, uint16_t address) { return ((uint8_t *)context)[address]; }

        static void write_byte(void *context, uint16_t address, uint8_t value)
        {
            needless += read_byte(context, address) == value && writes_left < 0;
            writes++;
            if (writes_left != 0) {
                ((uint8_t *)context)[address] = --writes_left == 0 ? (uint8_t)rand() : value;
            }
        }

        const lcdbake_store store = { read_byte, write_byte, NULL, memory, SIZE };

        void power_on(void)
        {
            writes_left = -1;
            oven_init(&lcd, &bus);
            oven_use_store(&lcd, &store);
        }

        void change(int round)
        {
            oven_home_set_setpoint(&lcd, 20 + round);
            oven_setup_set_name(&lcd, &"12345678"[round % 9]);
            oven_store_settings(&lcd);
        }

        bool has(int round)
        {
            return oven_home_get_setpoint(&lcd) == (round < 0 ? 180 : 20 + round)
                && strcmp(oven_setup_get_name(&lcd), round < 0 ? "Oven 1" : &"12345678"[round % 9]) == 0;
        }
        """;

    [NeedsProgramFact("gcc")]
    public void A_power_cut_at_any_byte_leaves_the_old_settings_or_the_new()
    {
        // The count of the saves wraps round on the way.
        HostProgram program = Run("""
            uint8_t before[SIZE];
            long cuts = 0, wrong = 0;
            memset(memory, 0xFF, SIZE);
            for (int round = 0; round < 270; round++) {
                memcpy(before, memory, SIZE);
                for (long cut = 1; writes_left <= 0 || cut == 1; cut++, cuts++) {
                    memcpy(memory, before, SIZE);
                    power_on();
                    writes_left = cut;
                    change(round);
                    long left = writes_left;
                    power_on();
                    wrong += !has(round) && (left > 0 || !has(round - 1));
                    writes_left = left;
                }
            }
            report(wrong);
            report(cuts > 270 * 5);
            """);

        Assert.Equal(("0", "1"), (program.Step(), program.Step()));
    }

    [NeedsProgramFact("gcc")]
    public void A_store_is_written_only_after_a_change_and_only_where_it_differs()
    {
        HostProgram program = Run("""
            power_on();
            report(writes);
            for (int round = 0; round < 3; round++) {
                writes = 0;
                change(9 * round);
            }
            report(writes);
            writes = 0;
            change(18);
            report(writes + needless);
            lcdbake_store small = store;
            small.size--;
            report(oven_use_store(&lcd, &small));
            """);

        // One digit, the CRC and the count.
        Assert.Equal(["0", "6", "0", "0"], Enumerable.Range(0, 4).Select(_ => program.Step()));
    }

    [NeedsProgramFact("gcc")]
    public void Erased_cut_and_damaged_bytes_change_nothing()
    {
        HostProgram program = Run("""
            power_on();
            change(1);
            uint8_t *whole = calloc(OVEN_SETTINGS_SIZE, 1);
            size_t length = oven_save_settings(&lcd, whole);
            long loaded = 0;
            change(2);
            for (size_t size = 0; size < length; size++) {
                loaded += oven_load_settings(&lcd, memcpy(malloc(size + !size), whole, size), size);
            }
            for (size_t bit = 0; bit < 8 * length; bit++) {
                uint8_t *copy = memcpy(malloc(length), whole, length);
                copy[bit / 8] ^= (uint8_t)(1U << bit % 8);
                loaded += oven_load_settings(&lcd, copy, length);
            }
            for (int erased = 0; erased <= 0xFF; erased += 0xFF) {
                memset(memory, erased, SIZE);
                oven_use_store(&lcd, &store);
            }
            report(loaded == 0 && has(2));
            report(oven_load_settings(&lcd, whole, length) && has(1));
            """);

        Assert.Equal(("1", "1"), (program.Step(), program.Step()));
    }

    [NeedsProgramFact("gcc")]
    public void C_loads_the_stored_file_of_version_1_and_what_only_csharp_can_write()
    {
        var lcd = new Oven(new LcdEmulator(Oven.Panel));
        byte[] file = File.ReadAllBytes(Repository.File("tests/LcdBake.Generator.Tests/Input/oven-version-1.settings"))[..OneSlot];
        Assert.True(lcd.LoadSettings(file));
        byte[] expected = lcd.SaveSettings();
        (lcd.Setup.Gain, lcd.Home.Setpoint, lcd.Setup.Limit) = (7.249999999999, int.MaxValue, -3);

        HostProgram program = Run($$"""
            static const uint8_t file[] = { {{string.Join(", ", file)}} }, odd[] = { {{string.Join(", ", lcd.SaveSettings())}} };
            power_on();
            oven_load_settings(&lcd, file, sizeof file);
            report_bytes(memory, oven_save_settings(&lcd, memory));
            oven_load_settings(&lcd, odd, sizeof odd);
            report(oven_setup_get_gain(&lcd) / 10);
            report(oven_home_get_setpoint(&lcd));
            report(oven_setup_get_limit(&lcd));
            """);

        Assert.Equal([Convert.ToHexString(expected), "7", "1300", "0"], Enumerable.Range(0, 4).Select(_ => program.Step()));
    }

    private static HostProgram Run(string statements) =>
        new(Projects.Named("Oven").Export, Oven.Panel, $"{Store}\nint main(void)\n{{\n{statements}\n}}");
}
