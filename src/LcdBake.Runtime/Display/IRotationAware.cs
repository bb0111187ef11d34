namespace LcdBake;

/// <summary>A bus that shows its panel to the user, and so needs to know which way up the panel is mounted.</summary>
internal interface IRotationAware
{
    void SetRotation(LcdRotation rotation);
}
