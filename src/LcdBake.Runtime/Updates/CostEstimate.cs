namespace LcdBake.Updates;

/// <summary>Estimates the cost of writing some bytes, for comparing ways to send a picture. Add their addresses in rising order.</summary>
internal struct CostEstimate(WriteCosts costs)
{
    private int _next = -1;

    public int Total { get; private set; }

    public void Add(int address)
    {
        int alone = costs.Register + costs.RunOverhead + costs.RunByte;
        Total += _next < 0 ? alone : Math.Min(alone, (address - _next + 1) * costs.RunByte);
        _next = address + 1;
    }
}
