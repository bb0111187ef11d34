using System.Text.RegularExpressions;

namespace LcdBake.Assets.CSource;

/// <summary>
/// Follows <c>#if</c> and its kin as far as one file can decide them. A condition on another file's macro, such as
/// <c>U8G2_USE_LARGE_FONTS</c>, must not hide a definition, so all its branches are read. Among an array's values only one branch can be
/// right, and there such a macro counts as undefined.
/// </summary>
internal sealed class Conditionals
{
    /// <summary>Bounds the memory. C itself promises only 4,095 macros and 63 levels.</summary>
    private const int MaxEntries = 4096;

    private static readonly Regex Condition = new(
        @"\A(?<not>!)?(?<defined>defined)?(?<term>\w+)(?:(?<test>[=!]=|[<>]=?)(?<limit>[0-9]{1,9}))?\z", RegexOptions.CultureInvariant);

    private readonly Dictionary<string, long?> _macros = new(StringComparer.Ordinal);
    private readonly Stack<Branch> _open = new();

    private enum Branch
    {
        /// <summary>This branch is read, and the later ones are not.</summary>
        Taken,

        /// <summary>This branch is read, and so are the later ones.</summary>
        Undecided,

        /// <summary>No branch has been taken yet.</summary>
        Waiting,

        /// <summary>This branch and the later ones are skipped.</summary>
        Over,
    }

    public bool IsSkipping => _open.Count > 0 && _open.Peek() is Branch.Waiting or Branch.Over;

    /// <summary>Gets or sets whether the reader is among an array's values.</summary>
    public bool IsInValues { get; set; }

    /// <summary>Gets whether blocks are nested too deeply to be followed.</summary>
    public bool IsTooDeep => _open.Count > MaxEntries;

    /// <param name="name">The macro.</param>
    /// <param name="value">Its value, if that is a number.</param>
    public void Define(string name, long? value)
    {
        if (_macros.Count < MaxEntries)
        {
            _macros[name] = value;
        }
    }

    public long? ValueOf(string macro) => _macros.TryGetValue(macro, out long? value) ? value : null;

    /// <summary>Applies a directive, and tells whether it could be followed.</summary>
    /// <param name="directive">Its name, such as <c>ifdef</c>.</param>
    /// <param name="rest">The rest of its line, without comments.</param>
    public bool Apply(string directive, string rest)
    {
        string condition = directive switch
        {
            "ifdef" => "defined " + rest,
            "ifndef" => "!defined " + rest,
            "else" => "1",
            _ => rest,
        };

        if (directive is "if" or "ifdef" or "ifndef")
        {
            _open.Push(IsSkipping ? Branch.Over : Decide(condition));
            return !IsInValues || _open.Peek() != Branch.Undecided;
        }

        if (directive is "elif" or "else" or "endif" && _open.Count > 0)
        {
            Branch before = _open.Pop();
            if (directive != "endif")
            {
                bool isOpen = before == Branch.Waiting || (before == Branch.Undecided && !IsInValues);
                _open.Push(isOpen ? Decide(condition) : Branch.Over);
                return !IsInValues || _open.Peek() != Branch.Undecided;
            }
        }

        return true;
    }

    private Branch Decide(string condition) => Evaluate(condition) switch
    {
        true => Branch.Taken,
        false => Branch.Waiting,
        null => Branch.Undecided,
    };

    /// <summary>Understands one number or macro, which may be negated or compared with a number.</summary>
    private bool? Evaluate(string condition)
    {
        Match match = Condition.Match(string.Concat(condition.Where(character => character is > ' ' and not ('(' or ')'))));
        string term = match.Groups["term"].Value;
        long? value = CTokens.ParseNumber(term);
        if (match.Groups["defined"].Success && _macros.ContainsKey(term))
        {
            value = 1;
        }
        else if (value is null && match.Success)
        {
            value = IsInValues && !_macros.ContainsKey(term) ? 0 : ValueOf(term);
        }

        long limit = CTokens.ParseNumber(match.Groups["limit"].Value) ?? 0;
        return value is null ? null : match.Groups["not"].Success ^ match.Groups["test"].Value switch
        {
            "==" => value == limit,
            "<" => value < limit,
            "<=" => value <= limit,
            ">" => value > limit,
            ">=" => value >= limit,
            _ => value != limit,
        };
    }
}
