namespace LcdBake;

/// <summary>How a data read or write moves the address pointer afterwards.</summary>
public enum PointerStep
{
    /// <summary>To the next address.</summary>
    Increment,

    /// <summary>To the previous address.</summary>
    Decrement,

    /// <summary>It stays.</summary>
    None,
}
