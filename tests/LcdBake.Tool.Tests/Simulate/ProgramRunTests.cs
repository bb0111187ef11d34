using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using LcdBake.Emulator;
using LcdBake.Export.Arduino;
using LcdBake.Tool.Building;
using LcdBake.Tool.Loading;
using LcdBake.Tool.Simulate;
using LcdBake.Tool.Tests.Support;
using Samples;

namespace LcdBake.Tool.Tests.Simulate;

/// <summary>Programs on the desktop bus that an Arduino library ships, and how each side ends.</summary>
public sealed class ProgramRunTests(ProgramRunTests.Built built, Browser browser)
    : IClassFixture<ProgramRunTests.Built>, IClassFixture<Browser>
{
    private static readonly BuildOutput s_thermostat = new(typeof(Thermostat).Assembly.Location, []);

    [NeedsProgramTheory("gcc")]
    [InlineData("end", 0, "^$")]
    [InlineData("fail", 1, "exited with 7")]
    [InlineData("crash", 1, "exited with 134")]
    [InlineData("misuse", 1, "violation: .*0x24")]
    public void The_simulator_ends_with_its_program(string mode, int exitCode, string pattern)
    {
        var error = new StringWriter();

        Assert.Equal(exitCode, Run(TextWriter.Null, error, CancellationToken.None, built["program"], mode));
        Assert.Matches(pattern, error.ToString());
    }

    [NeedsProgramTheory("gcc")]
    [InlineData("wait", true)]
    [InlineData("hang", false)]
    public async Task A_program_ends_with_the_simulator_whether_it_listens_or_not(string mode, bool saysGoodbye)
    {
        using var stop = new CancellationTokenSource();
        string program = built["program"];
        Task<int> run = Task.Run(() => Run(TextWriter.Null, TextWriter.Null, stop.Token, program, mode, built[mode]));
        await Wait.Until(() => run.IsCompleted || File.Exists(built[mode]));

        await stop.CancelAsync();

        Assert.Equal(0, await run.WaitAsync(Wait.Limit));
        Assert.Equal(saysGoodbye ? "Goodbye" : "", File.ReadAllText(built[mode]));
    }

    [NeedsProgramFact("gcc")]
    public async Task A_program_ends_by_itself_when_the_simulator_has_gone()
    {
        var pipes = new ProgramPipes();
        using Process program = pipes.Start(new ProcessStartInfo(built["program"], ["poll"]));

        pipes.Serve((requests, _) => requests.ReadByte());

        await program.WaitForExitAsync().WaitAsync(Wait.Limit);
        Assert.Equal(0, program.ExitCode);
    }

    [NeedsProgramTheory("sh")]
    [InlineData("no-such-program cannot be started: No such file or directory.", "no-such-program")]
    [InlineData("sh ended without using the simulator", "sh", "-c", "true")]
    [InlineData("another version", "sh", "-c", "printf 'L\\011' > $LCDBAKE_SIMULATOR_REQUESTS")]
    [InlineData("garbled", "sh", "-c", "printf 'L\\001?' > $LCDBAKE_SIMULATOR_REQUESTS")]
    public void A_program_that_cannot_use_the_simulator_is_explained(string words, params string[] command) => Assert.Contains(
        words,
        Assert.Throws<InputException>(() => Run(TextWriter.Null, TextWriter.Null, CancellationToken.None, command)).Message,
        StringComparison.Ordinal);

    [Theory]
    [InlineData("no option --prot", "--prot", "1")]
    [InlineData("--port: The port is 0 to 65535", "--port", "70000")]
    [InlineData("--language: A program", "--language", "de", "--", "program")]
    public void A_bad_argument_is_refused_before_the_build(string words, params string[] arguments)
    {
        Outcome outcome = Outcome.OfTool(["simulate", Repository.File("samples/Thermostat"), .. arguments]);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Matches("^lcdbake: .*" + words, outcome.Error);
    }

    [NeedsProgramFact(Browser.Program)]
    public async Task The_example_sketch_runs_unchanged_and_its_buttons_are_the_pages_keys()
    {
        string core = built["library/extras/simulator"];
        string[] include = ["-I", core, "-I", built["library/src"]];
        Outcome.Require("gcc", built[""], [.. include, "-r", .. Directory.GetFiles(built["library/src"], "*.c"), "-o", "player.o"]);
        string[] files = [built["library/examples/ThermostatDemo/ThermostatDemo.ino"], $"{core}/Arduino.cpp"];
        Outcome.Require("g++", built[""], [.. include, "-Wall", "-Wextra", "player.o", "bus.o", "-x", "c++", .. files, "-o", "sketch"]);
        var glass = new LcdEmulator(Thermostat.Panel);
        DisplayClass display = new BakedProject("Thermostat", [typeof(Thermostat)]).Displays[0];
        var twin = (Thermostat)SampleDisplay.Prepare(display, glass, CultureInfo.InvariantCulture).Lcd;
        var log = new StringWriter();
        TextWriter output = TextWriter.Synchronized(log);
        using var stop = new CancellationTokenSource();

        Task<int> run = Task.Run(() => Run(output, output, stop.Token, built["sketch"]));
        try
        {
            await Wait.Until(() => run.IsCompleted || Printed().Contains("Ctrl+C", StringComparison.Ordinal));
            await browser.OpenSimulator(new Uri(Regex.Match(Printed(), @"http\S+").Value));
            await AssertShows(twin.Forecast);
            await browser.Press("Enter");
            await AssertShows(twin.Home);
            await browser.Click("[data-turn='1']");
            await AssertShows(twin.Forecast);
        }
        finally
        {
            await stop.CancelAsync();
        }

        Assert.Equal(0, await run);

        Task AssertShows(LcdScreen screen)
        {
            twin.Show(screen);
            return browser.AssertDots(glass.Capture().ToString());
        }

        string Printed()
        {
            lock (output)
            {
                return log.ToString();
            }
        }
    }

    private static int Run(TextWriter output, TextWriter error, CancellationToken stop, params string[] command) =>
        new ProgramRun(new PageHost(output, error), command, error).Run(s_thermostat, stop);

    /// <summary>The Thermostat's library, and a program that behaves as its first argument says. They are built at the first use.</summary>
    public sealed class Built : IDisposable
    {
        private const string Source = """
            #include "lcdbake_simulator.h"
            #include <stdio.h>
            #include <stdlib.h>

            int main(int count, char **arguments)
            {
                lcdbake_input input;
                char mode = arguments[1][0];
                lcdbake_simulator_reset(NULL);
                uint32_t start = lcdbake_simulator_millis();
                if (!lcdbake_simulator_wait(&input, 30) || input.elapsed < start + 30 || (lcdbake_simulator_read_status(NULL) & 3) != 3) {
                    return 9;
                }

                FILE *file = count > 2 ? fopen(arguments[2], "w") : NULL;
                switch (mode) {
                case 'f': return 7;
                case 'c': abort();
                case 'm': lcdbake_simulator_write_command(NULL, 0x24); break;
                case 'h': for (;;) { lcdbake_simulator_sleep(1000); }
                case 'p': for (;;) { lcdbake_simulator_read_status(NULL); }
                case 'w':
                    while (lcdbake_simulator_wait(&input, 1000000)) { }
                    fputs("Goodbye", file);
                }
                return 0;
            }
            """;

        private readonly Scratch _scratch = new();
        private bool _isBuilt;

        public string this[string name]
        {
            get
            {
                if (!_isBuilt)
                {
                    Build();
                    _isBuilt = true;
                }

                return _scratch[name];
            }
        }

        public void Dispose() => _scratch.Dispose();

        private void Build()
        {
            Exported.Write(ArduinoLibrary.Files(Exported.OfSample("Thermostat").Plan), _scratch["library"]);
            string core = _scratch["library/extras/simulator"];
            string[] strict = ["-std=c99", "-Wall", "-Wextra", "-pedantic", "-Wconversion", "-Wshadow"];
            Outcome.Require("gcc", _scratch.Root, [.. strict, "-c", $"{core}/lcdbake_simulator.c", "-o", "bus.o"]);
            Outcome.Require("gcc", _scratch.Root, "-I", core, _scratch.Write("program.c", Source), "bus.o", "-o", "program");
        }
    }
}
