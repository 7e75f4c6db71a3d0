namespace PanelSdk;

/// <summary>Reads a serial by a layout of the same length, in which a letter says what each character means.</summary>
internal sealed class SerialReader(string serial, SerialLayout layout)
{
    private const string Digits = "0123456789";

    private readonly LabelSpec _label = layout.Label;

    public LabelResult Read(string? model, string? revision, DateTime lastDay)
    {
        if ((WrongStart() ?? FirstWrongCharacter()) is { } error)
        {
            return LabelResult.Refused(error);
        }

        if (!_label.HasDate)
        {
            return LabelResult.Decoded(new(model, revision, layout, serial, dates: []));
        }

        var yearDigit = CharacterOf('Y');
        var month = _label.Months.IndexOf(CharacterOf('M')) + 1;
        var day = _label.Days.IndexOf(CharacterOf('D')) + 1;
        var dates = PossibleDates(yearDigit - '0', month, day, lastDay).ToValueList();
        if (dates.Count == 0)
        {
            return LabelResult.Refused(
                $"'{serial}' says day {Numbers.Text(day)} of month {Numbers.Text(month)} in a year that ends with {yearDigit}. "
                    + $"There is no such date from {Numbers.Text(_label.FirstYear)} until today."
            );
        }

        return LabelResult.Decoded(new(model, revision, layout, serial, dates));
    }

    private string? WrongStart() =>
        _label.StartsWith is { } start && !serial.StartsWith(start, StringComparison.Ordinal)
            ? $"'{serial}' has the length of the {_label.Name} serial, which starts with '{start}'{LimitText.Citation(_label.Section)}."
            : null;

    private string? FirstWrongCharacter()
    {
        for (var index = 0; index < serial.Length; index++)
        {
            var (allowed, wanted) = layout.Letters[index] switch
            {
                'Y' => (Digits, "the last digit of the year"),
                'N' => (Digits, "a digit of the running number"),
                'M' => (_label.Months, $"a month, one of {_label.Months}"),
                'D' => (_label.Days, $"a day, one of {_label.Days}"),
                _ => (null, ""),
            };
            if (allowed?.IndexOf(serial[index]) < 0)
            {
                var citation = LimitText.Citation(_label.Section);
                return $"Character {Numbers.Text(index + 1)} of '{serial}', '{serial[index]}', must be {wanted}{citation}.";
            }
        }

        return null;
    }

    private char CharacterOf(char part) => serial[layout.Letters.IndexOf(part)];

    private IEnumerable<DateTime> PossibleDates(int yearDigit, int month, int day, DateTime lastDay)
    {
        for (var year = _label.FirstYear; year <= lastDay.Year; year++)
        {
            if (year % 10 != yearDigit || day > DateTime.DaysInMonth(year, month))
            {
                continue;
            }

            var date = new DateTime(year, month, day, 0, 0, 0, DateTimeKind.Unspecified);
            if (date <= lastDay)
            {
                yield return date;
            }
        }
    }
}
