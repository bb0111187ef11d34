extern alias Bindings;

using System.Device.Gpio;
using System.Reflection;
using LcdBake.Emulator;
using LcdBake.Generator.Tests.Harness;
using LcdBake.Gpio;
using Microsoft.CodeAnalysis;
using GpioButton = Bindings::Iot.Device.Button.GpioButton;

namespace LcdBake.Generator.Tests.Manual;

/// <summary>Runs the listing in docs/input.md, with dotnet/iot's own encoder and button on simulated pins.</summary>
public sealed class InputTests
{
    private const int A = 17;
    private const int B = 18;
    private const int Enter = 23;
    private const int Back = 25;

    [Fact]
    public void The_encoder_and_buttons_edit_the_menu()
    {
        string code = Listing.All.Single(listing => listing.Page == "docs/input.md").Code;
        using var project = new Project("using System.Threading; using LcdBake.Gpio;" + code) { Kind = OutputKind.ConsoleApplication };
        project.References.AddRange(
            new[] { typeof(GpioBus), typeof(GpioController), typeof(GpioButton) }
                .Select(type => MetadataReference.CreateFromFile(type.Assembly.Location)));
        Assembly program = project.Build().Assembly;
        var emulator = new LcdEmulator(new LcdPanel(240, 64));
        var lcd = (LcdDisplay)Activator.CreateInstance(program.GetType("Amplifier")!, emulator)!;
        dynamic settings = ((dynamic)lcd).Settings;
        lcd.Show((LcdScreen)settings);

        var contacts = new SimulatedContacts();
        using var gpio = new GpioController(contacts);
        using var controls = (IDisposable)Activator.CreateInstance(program.GetType("Controls")!, lcd, gpio)!;
        contacts.Toggle();

        // Mute on. Then down to the volume: up three steps and down one, and confirm.
        Click(Enter);
        Turn(1);
        Click(Enter);
        Turn(3);
        Turn(-1);
        Click(Enter);
        Assert.Equal((true, 2), ((bool)settings.Mute, (int)settings.Volume));

        // A cancelled edit changes nothing.
        Click(Enter);
        Turn(1);
        Click(Back);
        Assert.Equal(2, (int)settings.Volume);

        // The first row is plain text while the second is selected.
        lcd.Flush();
        Assert.Matches("Mute +On", emulator.CaptureText());

        void Click(int pin) => contacts.Toggle(pin, pin);

        void Turn(int detents)
        {
            for (int count = 0; count < Math.Abs(detents); count++)
            {
                contacts.Toggle(detents > 0 ? [B, A, B, A] : [A, B, A, B]);
            }
        }
    }
}
