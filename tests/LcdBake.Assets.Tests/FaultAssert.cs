namespace LcdBake.Assets.Tests;

internal static class FaultAssert
{
    public static void AssertFault(FaultCode code, string part, Action action, string? argument = null)
    {
        AssetException fault = Assert.Throws<AssetException>(action);
        Assert.Contains(part, fault.Message, StringComparison.Ordinal);
        Assert.Equal((code, argument), (fault.Code, fault.Argument));
    }
}
