namespace LcdBake;

/// <summary>Modules whose size, RAM and scan are known.</summary>
public enum LcdModule
{
    /// <summary>Hantronix HDM128GS24, 240x128.</summary>
    Hdm128Gs24,
}
