using System.Text;

namespace PanelSdk.Tests;

/// <summary>Writes a small random method with branches, loops and tables, whose checked calls each stand on a line of their own.</summary>
internal sealed class RandomMethod(Random random)
{
    public const string Parameters = "bool tall, bool wide, int count, Blank blank";

    private const int DeepestNesting = 3;

    private static readonly string[] Numbers = ["1125", "1125", "1200", "1090", "1480", "1500", "0", "-1"];

    private readonly StringBuilder _code = new();
    private readonly List<string> _readable = ["first", "second"];
    private int _names;

    public string Body()
    {
        Line($"int first = {Pick(Numbers)}, second = {Pick(Numbers)}; var isSet = false;");
        Statements(count: 5, depth: 0, isInLoop: false);
        return _code.Append("Write(first);\n").ToString();
    }

    private void Line(string code) => _code.Append(code).Append('\n');

    private string Pick(IReadOnlyList<string> choices) => choices[random.Next(choices.Count)];

    private string Variable() => Pick(["first", "second"]);

    private string Condition() =>
        random.Next(12) switch
        {
            0 => "tall",
            1 => "!tall",
            2 => "wide",
            3 => $"count {Pick(["==", "!=", "<", ">="])} {random.Next(3)}",
            4 => "count is > 0 and < 3",
            5 => $"blank == Blank.{Pick(["Short", "Long"])}",
            6 => $"{Pick(_readable)} {Pick(["<", ">", "=="])} {Pick(Numbers)}",
            7 => $"IsLegal({Pick(_readable)})",
            8 => $"({Condition()} && {Condition()})",
            9 => $"({Condition()} || {Condition()})",
            10 => "isSet",
            _ => "!isSet",
        };

    private string Value() =>
        random.Next(10) switch
        {
            < 3 => Pick(Numbers),
            < 7 => Pick(_readable),
            7 => $"({Condition()} ? {Value()} : {Value()})",
            8 => $"(blank switch {{ Blank.Short => {Value()}, Blank.Long => {Value()}, _ => 0 }})",
            _ => $"{Pick(_readable)} + {Pick(["10", "-375", "1125"])}",
        };

    private void Statements(int count, int depth, bool isInLoop)
    {
        for (var index = 0; index < count; index++)
        {
            if (depth < DeepestNesting && random.Next(3) == 0)
            {
                Compound(depth + 1, isInLoop);
            }
            else
            {
                Line(Simple(isInLoop));
            }
        }
    }

    private string Simple(bool isInLoop) =>
        random.Next(10) switch
        {
            < 3 => $"{Variable()} = {Value()};",
            < 6 => $"Write({Value()});",
            6 => $"isSet = {Condition()};",
            7 => $"(first, second) = ({Value()}, {Value()});",
            8 => $"Forward({Value()});",
            _ => $"if ({Condition()}) {(isInLoop ? Pick(["break", "continue", "return"]) : "return")};",
        };

    private void Compound(int depth, bool isInLoop)
    {
        var name = $"turn{_names++}";
        switch (random.Next(8))
        {
            case 0:
                Loop(
                    $"foreach (var {name} in new[] {{ {Pick(Numbers)}, {Pick(Numbers)}, {Pick(Numbers)} }})",
                    name,
                    depth
                );
                break;
            case 1:
                Loop($"for (var {name} = 1400; {name} <= {Pick(["1480", "1520"])}; {name} += 40)", name, depth);
                break;
            case 2:
                Block("try", depth, isInLoop);
                Line($"finally {{ {Variable()} = {Pick(Numbers)}; }}");
                break;
            case 3:
                Block($"for (var {name} = 0; {name} < count; {name}++)", depth, isInLoop: true);
                break;
            case 4 or 5:
                Block($"if ({Condition()})", depth, isInLoop);
                break;
            default:
                Block($"if ({Condition()})", depth, isInLoop);
                Block("else", depth, isInLoop);
                break;
        }
    }

    private void Loop(string header, string variable, int depth)
    {
        _readable.Add(variable);
        Block(header, depth, isInLoop: true);
        _readable.Remove(variable);
    }

    private void Block(string header, int depth, bool isInLoop)
    {
        _code.Append(header).Append(" {\n");
        Statements(random.Next(1, 4), depth, isInLoop);
        _code.Append("}\n");
    }
}
