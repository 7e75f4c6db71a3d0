namespace PanelSdk;

/// <summary>Visits the whole numbers of a range, nearest to a start first: 5, 4, 6, 3, 7.</summary>
/// <remarks>A mutable struct, so that a search allocates nothing. Keep it in one local variable.</remarks>
internal struct OutwardWalk(int start, int min, int max)
{
    private int _distance;
    private bool _isAboveStart = true;

    /// <summary>The next number, unless none is left within <paramref name="reach"/> of the start.</summary>
    public bool TryNext(long reach, out int value)
    {
        while (_distance <= reach && (start - _distance >= min || start + _distance <= max))
        {
            value = _isAboveStart ? start + _distance : start - _distance;
            if (_isAboveStart)
            {
                _distance++;
            }

            _isAboveStart = !_isAboveStart;
            if (value >= min && value <= max)
            {
                return true;
            }
        }

        value = 0;
        return false;
    }
}
