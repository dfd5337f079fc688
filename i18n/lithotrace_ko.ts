<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ko" sourcelanguage="en">
<context>
<name>LithoTrace</name>
<message>
<source>Assess accuracy</source>
<translation>정확도 평가</translation>
</message>
<message>
<source>Compares lines with mapped faults, given as a line layer or as a raster. It gives precision, recall and F1 by length, O'Brien's error test, and the chance level of each.</source>
<translation>선을 라인 레이어나 래스터로 된 기존 단층도와 비교합니다. 길이 기준의 정밀도, 재현율, F1과 O'Brien 오차 검정 결과를 구하고, 각각의 우연 수준도 함께 보여 줍니다.</translation>
</message>
<message>
<source>Set the tolerance to the accuracy of the map, about 1 mm at its scale, and keep it the same between runs. If the map covers only a part of the lines, give its area. Never judge by O'Brien's ranking alone: extracting nothing scores 33.</source>
<translation>허용 오차는 지도의 정확도(도상 약 1 mm)에 맞추고 실행할 때마다 같은 값을 쓰십시오. 지도가 선의 일부만 포함하면 그 구역을 지정하십시오. O'Brien 순위 점수만으로 판단하지 마십시오. 아무것도 추출하지 않아도 33점이 나옵니다.</translation>
</message>
<message>
<source>accuracy, validation, precision, recall, F1, compare, reference, O'Brien, lineament, fault</source>
<translation>accuracy, validation, precision, recall, F1, compare, reference, O'Brien, lineament, fault, 정확도, 검증, 정밀도, 재현율, 비교, 기준, 선구조, 단층</translation>
</message>
<message>
<source>Reference lines</source>
<translation>기준 선</translation>
</message>
<message>
<source>Mapped faults, in any CRS.</source>
<translation>조사된 단층입니다. 좌표계는 상관없습니다.</translation>
</message>
<message>
<source>Or a reference raster</source>
<translation>또는 기준 래스터</translation>
</message>
<message>
<source>Band 1 is 0 or no data everywhere but on the lines. Only lines within its extent count.</source>
<translation>밴드 1은 선이 아닌 곳에서 0 또는 NoData여야 합니다. 이 래스터의 범위 안에 있는 선만 평가합니다.</translation>
</message>
<message>
<source>Tolerance (m)</source>
<translation>허용 오차(m)</translation>
</message>
<message>
<source>Lines match within this distance. Leave it unset to choose it from the reference.</source>
<translation>이 거리 안의 선을 일치하는 것으로 봅니다. 비워 두면 기준 자료를 보고 정합니다.</translation>
</message>
<message>
<source>Angle (degrees)</source>
<translation>각도(도)</translation>
</message>
<message>
<source>Lines whose strikes differ by more do not match. 90 ignores the strike.</source>
<translation>주향 차이가 이보다 큰 선은 일치하지 않는 것으로 봅니다. 90이면 주향을 무시합니다.</translation>
</message>
<message>
<source>Mapped area</source>
<translation>조사 구역</translation>
</message>
<message>
<source>Only what lies within these polygons counts.</source>
<translation>이 폴리곤 안에 있는 것만 평가합니다.</translation>
</message>
<message>
<source>Accuracy</source>
<translation>정확도</translation>
</message>
<message>
<source>Matched parts</source>
<translation>일치한 부분</translation>
</message>
<message>
<source>False parts</source>
<translation>잘못 추출된 부분</translation>
</message>
<message>
<source>Missed parts of the reference</source>
<translation>기준 선 중 누락된 부분</translation>
</message>
<message>
<source>Precision</source>
<translation>정밀도</translation>
</message>
<message>
<source>Recall</source>
<translation>재현율</translation>
</message>
<message>
<source>F1</source>
<translation>F1</translation>
</message>
<message>
<source>F1 by chance</source>
<translation>우연 수준의 F1</translation>
</message>
<message>
<source>O'Brien's overall accuracy</source>
<translation>O'Brien 전체 정확도</translation>
</message>
<message>
<source>O'Brien's commission error</source>
<translation>O'Brien 포함 오차</translation>
</message>
<message>
<source>O'Brien's omission error</source>
<translation>O'Brien 누락 오차</translation>
</message>
<message>
<source>O'Brien's ranking</source>
<translation>O'Brien 순위 점수</translation>
</message>
<message>
<source>Tolerance used (m)</source>
<translation>사용한 허용 오차(m)</translation>
</message>
<message>
<source>Give one reference: either reference lines or a reference raster.</source>
<translation>기준 선과 기준 래스터 중 하나만 지정하십시오.</translation>
</message>
<message>
<source>Dip and dip direction from a DEM</source>
<translation>DEM에서 경사와 경사 방향 구하기</translation>
</message>
<message>
<source>Fits a plane to each trace of a fault, dyke or bed on the DEM, and gives its dip, its dip direction and their uncertainty, with a stereonet. The fields stay empty where the relief cannot tell.</source>
<translation>DEM 위의 단층, 암맥, 지층의 노두선마다 평면을 맞추어 경사, 경사 방향과 그 불확도를 구하고 평사투영도를 그립니다. 지형 기복으로 알 수 없는 곳은 필드를 비워 둡니다.</translation>
</message>
<message>
<source>The field plane_fit says why a line has no plane. Draw long traces across ridges and valleys, with a vertex at every bend, and split a fault where its strike changes. Automatic lineaments are too smooth for this: redraw the ones that matter.</source>
<translation>평면이 없는 이유는 plane_fit 필드에 나옵니다. 능선과 계곡을 가로지르는 긴 노두선을 꺾이는 곳마다 꼭짓점을 찍어 그리고, 주향이 바뀌는 곳에서 단층을 나누세요. 자동 추출한 선구조는 너무 매끄러우므로 중요한 것은 다시 그리세요.</translation>
</message>
<message>
<source>dip, strike, attitude, orientation, three-point problem, plane, stereonet, bedding, fault, DEM</source>
<translation>dip, strike, attitude, orientation, three-point problem, plane, stereonet, bedding, fault, DEM, 경사, 주향, 자세, 삼점 문제, 평면, 평사투영, 층리, 단층</translation>
</message>
<message>
<source>DEM</source>
<translation>DEM</translation>
</message>
<message>
<source>Heights under the lines, in any CRS.</source>
<translation>선 아래의 고도입니다. 좌표계는 상관없습니다.</translation>
</message>
<message>
<source>Largest uncertainty (degrees)</source>
<translation>최대 불확도(도)</translation>
</message>
<message>
<source>A plane that is less certain than this, at 95 % confidence, is left empty.</source>
<translation>95 % 신뢰 수준에서 이보다 불확실한 평면은 비워 둡니다.</translation>
</message>
<message>
<source>Accuracy of the lines (m)</source>
<translation>선의 위치 정확도(m)</translation>
</message>
<message>
<source>The least error to assume in a vertex, such as 0.5 mm at the scale of the map that it came from. Leave it unset for half a pixel of the DEM.</source>
<translation>꼭짓점에 가정할 최소 오차입니다. 예를 들어 원본 지도 축척에서 0.5 mm입니다. 비워 두면 DEM의 반 픽셀을 씁니다.</translation>
</message>
<message>
<source>Dips</source>
<translation>경사</translation>
</message>
<message>
<source>Stereonet</source>
<translation>평사투영도</translation>
</message>
<message>
<source>Number of lines with a plane</source>
<translation>평면을 구한 선의 수</translation>
</message>
<message>
<source>Lines</source>
<translation>선</translation>
</message>
<message>
<source>Any line layer, in any CRS.</source>
<translation>라인 레이어입니다. 좌표계는 상관없습니다.</translation>
</message>
<message>
<source>Lines to use</source>
<translation>사용할 선</translation>
</message>
<message>
<source>By the field rank, which the learned method writes.</source>
<translation>학습형 방법이 기록하는 rank 필드를 기준으로 합니다.</translation>
</message>
<message>
<source>All lines</source>
<translation>전체 선</translation>
</message>
<message>
<source>Major faults only</source>
<translation>주요 단층만</translation>
</message>
<message>
<source>Other lineaments only</source>
<translation>그 밖의 선구조만</translation>
</message>
<message>
<source>Title</source>
<translation>제목</translation>
</message>
<message>
<source>Printed at the top, such as the name of the area.</source>
<translation>맨 위에 표시됩니다. 예: 지역 이름.</translation>
</message>
<message>
<source>{subject}: page for the results viewer</source>
<translation>{subject}: 결과 뷰어용 페이지</translation>
</message>
<message>
<source>The same as SVG, to edit</source>
<translation>같은 그림의 편집용 SVG</translation>
</message>
<message>
<source>Search radius (m)</source>
<translation>검색 반경(m)</translation>
</message>
<message>
<source>A larger radius gives a smoother map. Leave it unset to choose it from the spread of the lines.</source>
<translation>반경이 클수록 지도가 매끄러워집니다. 비워 두면 선의 분포를 보고 정합니다.</translation>
</message>
<message>
<source>Cell size (m)</source>
<translation>셀 크기(m)</translation>
</message>
<message>
<source>Leave it unset for about a twentieth of the radius.</source>
<translation>비워 두면 반경의 약 20분의 1로 정합니다.</translation>
</message>
<message>
<source>Weighting</source>
<translation>가중 방식</translation>
</message>
<message>
<source>Even weighting divides the total within the circle by its area, as QGIS's Line density does.</source>
<translation>균등 가중은 QGIS의 "라인 밀도 분석"처럼 원 안에 든 양을 원의 면적으로 나눕니다.</translation>
</message>
<message>
<source>Fading with distance (quartic)</source>
<translation>거리에 따라 감소(4차 커널)</translation>
</message>
<message>
<source>Even within the circle</source>
<translation>원 안에서 균등</translation>
</message>
<message>
<source>Polygons of the ground that was mapped. Leave it unset for the convex hull of the lines.</source>
<translation>판독한 범위의 폴리곤입니다. 비워 두면 선들의 볼록 껍질을 씁니다.</translation>
</message>
<message>
<source>Study area</source>
<translation>연구 지역</translation>
</message>
<message>
<source>Stop at the study area and correct its edge</source>
<translation>연구 지역까지만 계산하고 가장자리 효과 보정</translation>
</message>
<message>
<source>If it is off, the map fades out one radius past the lines and adds up to exactly their total.</source>
<translation>끄면 선에서 반경만큼 떨어진 곳까지 값이 점차 줄어들며, 지도의 합이 전체 합과 정확히 같습니다.</translation>
</message>
<message>
<source>I: free end</source>
<translation>I: 자유 끝점</translation>
</message>
<message>
<source>Y: abutment</source>
<translation>Y: 접합점</translation>
</message>
<message>
<source>X: crossing</source>
<translation>X: 교차점</translation>
</message>
<message>
<source>C-C: connected at both ends</source>
<translation>C-C: 양 끝이 연결됨</translation>
</message>
<message>
<source>C-I: connected at one end</source>
<translation>C-I: 한쪽 끝이 연결됨</translation>
</message>
<message>
<source>I-I: isolated</source>
<translation>I-I: 고립됨</translation>
</message>
<message>
<source>Cut by the boundary</source>
<translation>경계에서 잘림</translation>
</message>
<message>
<source>No plane</source>
<translation>평면 없음</translation>
</message>
<message>
<source>Straight trace, taken as vertical</source>
<translation>직선 노두선, 수직으로 봄</translation>
</message>
<message>
<source>Fitted plane, with its dip</source>
<translation>맞춘 평면과 그 경사</translation>
</message>
<message>
<source>%1 – %2 m from a line</source>
<translation>선에서 %1 – %2 m</translation>
</message>
<message>
<source>Length histogram</source>
<translation>길이 히스토그램</translation>
</message>
<message>
<source>Draws how many lines there are of each length, in ground metres whatever the layer's CRS. Its page adds the cumulative length plot, with a power law and a test of its fit.</source>
<translation>길이별 선의 개수를 그립니다. 레이어의 좌표계와 상관없이 지상 거리(m)를 씁니다. 결과 페이지에는 누적 길이 그래프와 멱법칙, 그 적합도 검정도 나옵니다.</translation>
</message>
<message>
<source>If a few long lines squeeze the rest into one bar, use logarithmic classes. Faults that are drawn in pieces count as short lines: merge them first.</source>
<translation>긴 선 몇 개 때문에 나머지가 막대 하나에 몰리면 로그 계급을 쓰십시오. 여러 조각으로 그려진 단층은 짧은 선으로 집계되므로 먼저 병합하십시오.</translation>
</message>
<message>
<source>length, histogram, distribution, statistics, power law, cumulative, lineament, fault</source>
<translation>length, histogram, distribution, statistics, power law, cumulative, lineament, fault, 길이, 히스토그램, 분포, 통계, 멱법칙, 누적, 선구조, 단층</translation>
</message>
<message>
<source>Class width (m)</source>
<translation>계급 폭(m)</translation>
</message>
<message>
<source>Leave it unset to choose it from the lengths.</source>
<translation>비워 두면 선의 길이를 보고 정합니다.</translation>
</message>
<message>
<source>Logarithmic classes</source>
<translation>로그 계급</translation>
</message>
<message>
<source>Each class is wider than the last by one factor. The class width is not used.</source>
<translation>계급의 폭이 일정한 배율로 넓어집니다. 계급 폭 값은 쓰지 않습니다.</translation>
</message>
<message>
<source>Length classes</source>
<translation>길이 계급</translation>
</message>
<message>
<source>Cumulative length plot</source>
<translation>누적 길이 그래프</translation>
</message>
<message>
<source>Number of lines</source>
<translation>선 개수</translation>
</message>
<message>
<source>Total length (m)</source>
<translation>총길이(m)</translation>
</message>
<message>
<source>Median length (m)</source>
<translation>길이 중앙값(m)</translation>
</message>
<message>
<source>Cumulative exponent of the power law</source>
<translation>멱법칙의 누적 지수</translation>
</message>
<message>
<source>Cut-off of the power law (m)</source>
<translation>멱법칙의 하한(m)</translation>
</message>
<message>
<source>p-value of the power law; under 0.1 it fits poorly</source>
<translation>멱법칙의 p값(0.1 미만이면 잘 맞지 않음)</translation>
</message>
<message>
<source>Lineament density</source>
<translation>선구조 밀도</translation>
</message>
<message>
<source>Maps the length of line per area, in km/km² on the ground whatever the layer's CRS. The map stops at the edge of the study area, and is corrected for the ground beyond it, where nothing was mapped.</source>
<translation>단위 면적당 선의 길이를 레이어의 좌표계와 관계없이 지상의 km/km² 단위로 나타냅니다. 지도는 연구 지역의 경계에서 끝나며, 판독하지 않은 바깥쪽 때문에 생기는 가장자리 효과를 보정합니다.</translation>
</message>
<message>
<source>Lower the radius for more detail, and raise it for regional trends. If the map ends too soon, give the study area, or take the extent from the DEM or image.</source>
<translation>자세히 보려면 반경을 줄이고, 광역 경향을 보려면 늘리십시오. 지도가 너무 좁으면 연구 지역을 지정하거나 DEM 또는 영상의 범위를 쓰십시오.</translation>
</message>
<message>
<source>density, heat map, fracture intensity, P21, groundwater, lineament, fault</source>
<translation>density, heat map, fracture intensity, P21, groundwater, lineament, fault, 밀도, 열지도, 단열 밀도, 지하수, 선구조, 단층</translation>
</message>
<message>
<source>Study area as a rectangle</source>
<translation>사각형 연구 지역</translation>
</message>
<message>
<source>Such as the extent of the DEM or image. It is used if no polygons are given.</source>
<translation>예를 들면 DEM이나 영상의 범위입니다. 폴리곤을 지정하지 않았을 때 씁니다.</translation>
</message>
<message>
<source>Search radius used (m)</source>
<translation>사용한 검색 반경(m)</translation>
</message>
<message>
<source>Cell size used (m)</source>
<translation>사용한 셀 크기(m)</translation>
</message>
<message>
<source>Lineament intersections</source>
<translation>선구조 교차점</translation>
</message>
<message>
<source>Puts one point wherever lines cross or one ends on another, with the angle between them, and maps the points per km². Lines that only continue or repeat each other give no point.</source>
<translation>선이 교차하거나 다른 선 위에서 끝나는 곳마다 사잇각을 담은 점을 만들고, km²당 점의 개수를 지도로 만듭니다. 서로 이어지거나 겹치기만 하는 선에는 점을 만들지 않습니다.</translation>
</message>
<message>
<source>Raise the minimum angle to leave out lines that are nearly parallel. Lines that stop just short of each other do not meet: lengthen them first with QGIS's Extend lines.</source>
<translation>거의 나란한 선을 빼려면 최소 각도를 높이십시오. 조금 못 미쳐 끝나는 선은 만나지 않는 것으로 보므로 먼저 QGIS의 "라인 연장"으로 늘이십시오.</translation>
</message>
<message>
<source>intersection, crossing, junction, node, density, groundwater, lineament, fault</source>
<translation>intersection, crossing, junction, node, density, groundwater, lineament, fault, 교차점, 교차, 분기점, 노드, 밀도, 지하수, 선구조, 단층</translation>
</message>
<message>
<source>Minimum angle (degrees)</source>
<translation>최소 각도(도)</translation>
</message>
<message>
<source>Lines that meet at a smaller angle give no point.</source>
<translation>이보다 작은 각으로 만나는 선에는 점을 만들지 않습니다.</translation>
</message>
<message>
<source>Intersections</source>
<translation>교차점</translation>
</message>
<message>
<source>Intersection density</source>
<translation>교차점 밀도</translation>
</message>
<message>
<source>Number of intersections</source>
<translation>교차점 개수</translation>
</message>
<message>
<source>Lineament report</source>
<translation>선구조 보고서</translation>
</message>
<message>
<source>Writes one HTML file with a map, a rose diagram, a length histogram, a density map, statistics and the parameters. It needs no other file and no network. The maps can also be saved for a paper, as PDF, SVG or PNG.</source>
<translation>지도, 장미도, 길이 히스토그램, 밀도도, 통계, 매개변수를 HTML 파일 하나에 담습니다. 다른 파일이나 네트워크가 필요 없습니다. 지도는 논문용 PDF, SVG, PNG로도 저장할 수 있습니다.</translation>
</message>
<message>
<source>Give a DEM or an image to see the lines on the terrain. To report on a part of the layer, select its features first.</source>
<translation>선을 지형 위에서 보려면 DEM이나 영상을 지정하십시오. 레이어의 일부만 보고서에 넣으려면 먼저 해당 객체를 선택하십시오.</translation>
</message>
<message>
<source>report, HTML, PDF, SVG, figure, map, rose, density, statistics, lineament, fault</source>
<translation>report, HTML, PDF, SVG, figure, map, rose, density, statistics, lineament, fault, 보고서, 그림, 지도, 장미도, 밀도, 통계, 선구조, 단층</translation>
</message>
<message>
<source>Shown under the lines as shaded relief.</source>
<translation>선 아래에 음영기복도로 표시됩니다.</translation>
</message>
<message>
<source>Image</source>
<translation>영상</translation>
</message>
<message>
<source>Shown under the lines, in place of a DEM.</source>
<translation>DEM 대신 선 아래에 표시됩니다.</translation>
</message>
<message>
<source>Notes</source>
<translation>메모</translation>
</message>
<message>
<source>Your own words, printed under the title.</source>
<translation>제목 아래에 표시할 글입니다.</translation>
</message>
<message>
<source>Of the density map. Leave it unset to choose it from the spread of the lines.</source>
<translation>밀도도에 쓰입니다. 비워 두면 선의 분포에 따라 정합니다.</translation>
</message>
<message>
<source>Report</source>
<translation>보고서</translation>
</message>
<message>
<source>Map for a paper</source>
<translation>논문용 지도</translation>
</message>
<message>
<source>Density map for a paper</source>
<translation>논문용 밀도도</translation>
</message>
<message>
<source>The map shows the image. Leave the image unset to see the DEM.</source>
<translation>지도에는 영상이 표시됩니다. DEM을 보려면 영상을 비워 두십시오.</translation>
</message>
<message>
<source>Measure lineaments</source>
<translation>선구조 측정</translation>
</message>
<message>
<source>Gives any line layer its strike, length and sinuosity on the ground, and colours it by strike. The values stay right when you draw, split or move lines in the result. It can also split lines at their bends.</source>
<translation>어떤 선 레이어든 지상의 주향, 길이, 굴곡도를 구하고 주향에 따라 색을 입힙니다. 결과에서 선을 그리거나 나누거나 옮겨도 값이 올바르게 유지됩니다. 선을 굽은 곳에서 나눌 수도 있습니다.</translation>
</message>
<message>
<source>A bent line has only one strike, from end to end: set the largest turn to split it. If that gives too many short parts, raise the turn or the tolerance.</source>
<translation>굽은 선도 주향은 양 끝을 이은 하나뿐입니다. 나누려면 최대 방향 변화를 지정하십시오. 짧은 조각이 너무 많으면 각도나 허용 오차를 늘리십시오.</translation>
</message>
<message>
<source>measure, strike, azimuth, length, sinuosity, split, bend, style, edit, digitise, lineament, fault</source>
<translation>measure, strike, azimuth, length, sinuosity, split, bend, style, edit, digitise, lineament, fault, 측정, 주향, 방위각, 길이, 굴곡도, 분할, 굴곡, 스타일, 편집, 디지타이징, 선구조, 단층</translation>
</message>
<message>
<source>Split at bends: largest turn of a line (degrees)</source>
<translation>굽은 곳에서 나누기: 선의 최대 방향 변화(도)</translation>
</message>
<message>
<source>A line that turns more is split at its bends. Leave it unset to keep every line whole.</source>
<translation>이보다 많이 휘는 선은 굽은 곳에서 나눕니다. 비워 두면 선을 나누지 않습니다.</translation>
</message>
<message>
<source>Split at bends: tolerance (m)</source>
<translation>굽은 곳에서 나누기: 허용 오차(m)</translation>
</message>
<message>
<source>Smaller wiggles are not bends. Leave it unset for a hundredth of each line's length.</source>
<translation>이보다 작은 요철은 굽은 곳으로 보지 않습니다. 비워 두면 각 선 길이의 100분의 1을 씁니다.</translation>
</message>
<message>
<source>Measured lineaments</source>
<translation>측정한 선구조</translation>
</message>
<message>
<source>Merge lineaments</source>
<translation>선구조 병합</translation>
</message>
<message>
<source>Removes duplicate lines and joins those that continue each other, in any line layer. Curved lines keep their shape. A merged line takes the attributes of its longest member.</source>
<translation>라인 레이어에서 중복된 선을 없애고 서로 이어지는 선을 연결합니다. 곡선은 모양을 유지합니다. 병합된 선은 가장 긴 원래 선의 속성을 받습니다.</translation>
</message>
<message>
<source>The defaults suit 30 m pixels: about 3 pixels of offset and 6 of gap. Raise them for fewer, longer lines, and lower them if separate faults run together.</source>
<translation>기본값은 30 m 픽셀에 맞춘 것으로, 오프셋은 약 3픽셀, 간격은 약 6픽셀입니다. 선을 더 적고 길게 하려면 값을 높이고, 서로 다른 단층이 합쳐지면 낮추십시오.</translation>
</message>
<message>
<source>merge, join, link, duplicate, lineament, fault</source>
<translation>merge, join, link, duplicate, lineament, fault, 병합, 결합, 연결, 중복, 선구조, 단층</translation>
</message>
<message>
<source>Lines whose strikes differ by less can merge.</source>
<translation>주향 차이가 이보다 작은 선은 병합될 수 있습니다.</translation>
</message>
<message>
<source>Offset (m)</source>
<translation>오프셋(m)</translation>
</message>
<message>
<source>Lines that lie closer side by side can merge.</source>
<translation>이보다 가까이 나란히 놓인 선은 병합될 수 있습니다.</translation>
</message>
<message>
<source>Gap (m)</source>
<translation>간격(m)</translation>
</message>
<message>
<source>Lines that continue each other within this distance are joined.</source>
<translation>이 거리 안에서 서로 이어지는 선을 연결합니다.</translation>
</message>
<message>
<source>Shorter lines are dropped after merging. Leave it unset to keep all.</source>
<translation>병합한 뒤 이보다 짧은 선은 버립니다. 비워 두면 모두 남깁니다.</translation>
</message>
<message>
<source>Merged lineaments</source>
<translation>병합된 선구조</translation>
</message>
<message>
<source>Network topology</source>
<translation>단열망 위상 분석</translation>
</message>
<message>
<source>Measures how well fractures are connected. It finds the free ends (I), abutments (Y) and crossings (X) and the branches between them, and draws the ternary plot and the cumulative length plot.</source>
<translation>단열이 얼마나 잘 연결되어 있는지 측정합니다. 자유 끝점(I), 접합점(Y), 교차점(X)과 그 사이의 분지를 찾고, 삼각도와 누적 길이 그래프를 그립니다.</translation>
</message>
<message>
<source>If lines that should abut give I or X nodes, raise the snapping tolerance. If the lines were cut at the edge of the map, give the study area, so that those ends are not counted as free.</source>
<translation>맞닿아야 할 선이 I 또는 X 절점이 되면 스냅 허용 오차를 높이세요. 선이 지도 가장자리에서 잘렸다면 그 끝을 자유 끝점으로 세지 않도록 연구 지역을 지정하세요.</translation>
</message>
<message>
<source>topology, node, branch, connectivity, ternary, fracture network, NetworkGT, fractopo, P21, lineament</source>
<translation>topology, node, branch, connectivity, ternary, fracture network, NetworkGT, fractopo, P21, lineament, 위상, 절점, 분지, 연결성, 삼각도, 단열망, 선구조</translation>
</message>
<message>
<source>Polygons of the ground that was mapped. Lines are cut at its edge, and ends there are no nodes.</source>
<translation>조사한 지역의 폴리곤입니다. 선은 그 경계에서 잘리며, 경계 위의 끝점은 절점으로 세지 않습니다.</translation>
</message>
<message>
<source>Snapping tolerance (m)</source>
<translation>스냅 허용 오차(m)</translation>
</message>
<message>
<source>An end that stops short of a line or passes it by no more than this abuts on it. Leave it unset to choose it from the gaps in the layer.</source>
<translation>다른 선에 못 미치거나 지나친 거리가 이 값 이하인 끝점은 그 선에 맞닿은 것으로 봅니다. 비워 두면 레이어의 틈을 보고 정합니다.</translation>
</message>
<message>
<source>Nodes</source>
<translation>노드</translation>
</message>
<message>
<source>Branches</source>
<translation>분지</translation>
</message>
<message>
<source>Ternary plot</source>
<translation>삼각도</translation>
</message>
<message>
<source>Number of I nodes</source>
<translation>I 절점 수</translation>
</message>
<message>
<source>Number of Y nodes</source>
<translation>Y 절점 수</translation>
</message>
<message>
<source>Number of X nodes</source>
<translation>X 절점 수</translation>
</message>
<message>
<source>Number of ends on the boundary</source>
<translation>경계 위의 끝점 수</translation>
</message>
<message>
<source>Connections per branch</source>
<translation>분지당 연결 수</translation>
</message>
<message>
<source>Connections per line</source>
<translation>선당 연결 수</translation>
</message>
<message>
<source>Intensity P21 (km/km²)</source>
<translation>단열 강도 P21(km/km²)</translation>
</message>
<message>
<source>Snapping tolerance used (m)</source>
<translation>사용한 스냅 허용 오차(m)</translation>
</message>
<message>
<source>Wells, springs or deposits against lineaments</source>
<translation>관정, 샘, 광상과 선구조 비교</translation>
</message>
<message>
<source>Tests whether points lie nearer to the lines than random points do. Each point gets its distance to the nearest line and the density of lines around it, and a value such as yield is compared with both.</source>
<translation>지점이 무작위 지점보다 선에 가까운지 검정합니다. 지점마다 가장 가까운 선까지의 거리와 주변의 선 밀도를 구하고, 양수량 같은 값을 이 둘과 비교합니다.</translation>
</message>
<message>
<source>The answer depends on the study area. Give the ground where lines were mapped and a point could have been: if wells are drilled only in valleys, give the valleys.</source>
<translation>결과는 연구 지역에 따라 달라집니다. 선을 조사했고 지점이 있을 수 있었던 곳을 지정하세요. 관정을 계곡에만 뚫는다면 계곡을 지정하세요.</translation>
</message>
<message>
<source>well, spring, deposit, groundwater, yield, distance, proximity, Monte Carlo, random, lineament, fault</source>
<translation>well, spring, deposit, groundwater, yield, distance, proximity, Monte Carlo, random, lineament, fault, 관정, 우물, 샘, 광상, 지하수, 양수량, 거리, 근접성, 몬테카를로, 무작위, 선구조, 단층</translation>
</message>
<message>
<source>Value field</source>
<translation>값 필드</translation>
</message>
<message>
<source>Codes for no value</source>
<translation>값 없음을 뜻하는 코드</translation>
</message>
<message>
<source>Points</source>
<translation>지점</translation>
</message>
<message>
<source>Wells, springs or deposits, in any CRS.</source>
<translation>관정, 샘 또는 광상입니다. 좌표계는 상관없습니다.</translation>
</message>
<message>
<source>A number, such as yield or grade, to compare with distance and density.</source>
<translation>거리 및 밀도와 비교할 양수량, 품위 같은 숫자입니다.</translation>
</message>
<message>
<source>Polygons over which the random points are spread. Leave it unset for the ground that both the points and the lines surround.</source>
<translation>무작위 지점을 뿌릴 폴리곤입니다. 비워 두면 지점과 선이 함께 둘러싸는 지역을 씁니다.</translation>
</message>
<message>
<source>Random seed</source>
<translation>난수 시드</translation>
</message>
<message>
<source>The same seed gives the same random points.</source>
<translation>시드가 같으면 무작위 지점도 같습니다.</translation>
</message>
<message>
<source>Numbers in the value field that mean no value, such as -1; 9999. Leave it unset to leave out the usual ones, such as -999. Write none to use every number.</source>
<translation>값 필드에서 값 없음을 뜻하는 숫자입니다(예: -1; 9999). 비워 두면 -999처럼 흔히 쓰는 코드를 제외합니다. 모든 숫자를 쓰려면 none을 입력하세요.</translation>
</message>
<message>
<source>Points with distance and density</source>
<translation>거리와 밀도를 더한 지점</translation>
</message>
<message>
<source>Points against lineaments</source>
<translation>지점과 선구조 비교</translation>
</message>
<message>
<source>Comparison with random points</source>
<translation>무작위 지점과의 비교</translation>
</message>
<message>
<source>Median distance of the points (m)</source>
<translation>지점의 거리 중앙값(m)</translation>
</message>
<message>
<source>Median distance of random points (m)</source>
<translation>무작위 지점의 거리 중앙값(m)</translation>
</message>
<message>
<source>p-value of the distance</source>
<translation>거리의 p값</translation>
</message>
<message>
<source>p-value of the density</source>
<translation>밀도의 p값</translation>
</message>
<message>
<source>Rank correlation of the value with distance</source>
<translation>값과 거리의 순위 상관계수</translation>
</message>
<message>
<source>"{text}" is no list of codes. Give numbers with semicolons between them, as in -1; 9999.</source>
<translation>"{text}" 값은 코드 목록이 아닙니다. -1; 9999처럼 숫자를 세미콜론으로 구분해 입력하세요.</translation>
</message>
<message>
<source>Print layout with map and rose</source>
<translation>지도와 장미도가 있는 인쇄 조판</translation>
</message>
<message>
<source>Builds a QGIS print layout with the map, legend, rose diagram, scale bar, north arrow and title. It is added to the project, where you can edit it, and can be exported as PDF, SVG or PNG.</source>
<translation>지도, 범례, 장미도, 축척 막대, 방위표, 제목이 있는 QGIS 인쇄 조판을 만듭니다. 조판은 프로젝트에 추가되어 편집할 수 있고 PDF, SVG, PNG로 내보낼 수 있습니다.</translation>
</message>
<message>
<source>Open the layout from Project &gt; Layouts to move or restyle its parts. The map follows your later edits of the lines, but the rose does not: run the tool again. For a tall map, choose a portrait page.</source>
<translation>프로젝트 &gt; 조판에서 조판을 열어 각 요소를 옮기거나 꾸미세요. 나중에 선을 편집하면 지도에는 반영되지만 장미도에는 반영되지 않으므로 도구를 다시 실행하세요. 세로로 긴 지도에는 세로 용지를 선택하세요.</translation>
</message>
<message>
<source>layout, print, map, figure, legend, rose, PDF, SVG, thesis, publish</source>
<translation>layout, print, map, figure, legend, rose, PDF, SVG, thesis, publish, 조판, 인쇄, 지도, 그림, 범례, 장미도, 논문</translation>
</message>
<message>
<source>Other layers to show</source>
<translation>함께 표시할 레이어</translation>
</message>
<message>
<source>Name of the layout</source>
<translation>조판 이름</translation>
</message>
<message>
<source>A4 landscape</source>
<translation>A4 가로</translation>
</message>
<message>
<source>A4 portrait</source>
<translation>A4 세로</translation>
</message>
<message>
<source>A3 landscape</source>
<translation>A3 가로</translation>
</message>
<message>
<source>A3 portrait</source>
<translation>A3 세로</translation>
</message>
<message>
<source>Letter landscape</source>
<translation>레터 가로</translation>
</message>
<message>
<source>Letter portrait</source>
<translation>레터 세로</translation>
</message>
<message>
<source>An image, a density map, geology or wells, each as it looks in QGIS.</source>
<translation>영상, 밀도도, 지질도, 관정 등이며 QGIS에 보이는 모습 그대로 그립니다.</translation>
</message>
<message>
<source>Page</source>
<translation>용지</translation>
</message>
<message>
<source>The map is made as large as the page allows.</source>
<translation>지도는 용지에 들어가는 최대 크기로 그립니다.</translation>
</message>
<message>
<source>Leave it unset to use the title. If the name is taken, a number is added to it.</source>
<translation>비워 두면 제목을 씁니다. 같은 이름이 있으면 번호를 붙입니다.</translation>
</message>
<message>
<source>Resolution (dpi)</source>
<translation>해상도(dpi)</translation>
</message>
<message>
<source>Of a PNG, and of rasters in a PDF.</source>
<translation>PNG와 PDF 안의 래스터에 적용됩니다.</translation>
</message>
<message>
<source>Exported layout</source>
<translation>내보낸 조판</translation>
</message>
<message>
<source>There is no project to hold the layout. Give a file to export it to.</source>
<translation>조판을 담을 프로젝트가 없습니다. 내보낼 파일을 지정하세요.</translation>
</message>
<message>
<source>A layout can be built only on QGIS's main thread. Run the tool from there.</source>
<translation>조판은 QGIS의 메인 스레드에서만 만들 수 있습니다. 메인 스레드에서 도구를 실행하세요.</translation>
</message>
<message>
<source>The layout "{name}" is in the project. Open it from Project &gt; Layouts.</source>
<translation>"{name}" 조판을 프로젝트에 추가했습니다. 프로젝트 &gt; 조판에서 여세요.</translation>
</message>
<message>
<source>For lines that were traced on an image or a hillshade: the direction of its light. Lines that LithoTrace found in an image have it already.</source>
<translation>영상이나 음영기복도에서 추적한 선에 대한 광원의 방향입니다. LithoTrace가 영상에서 찾은 선에는 이미 들어 있습니다.</translation>
</message>
<message>
<source>Sun azimuth (degrees clockwise from north)</source>
<translation>태양 방위각(북에서 시계 방향, 도)</translation>
</message>
<message>
<source>Remove lineaments along roads or canals</source>
<translation>도로·수로를 따르는 선구조 제거</translation>
</message>
<message>
<source>Removes the lineaments, or the parts of them, that run along the lines or polygon outlines of another layer. Lines that merely cross them stay.</source>
<translation>다른 레이어의 선이나 폴리곤 외곽선을 따라가는 선구조 또는 그 일부를 제거합니다. 가로지르기만 하는 선은 남깁니다.</translation>
</message>
<message>
<source>If roads remain, raise the distance to two or three pixels of the image, or raise the angle. Roads often follow faulted valleys, so look through the removed parts before you discard them.</source>
<translation>도로가 남으면 거리를 영상의 2~3픽셀로 늘리거나 각도를 높이십시오. 도로는 단층곡을 따라 나는 경우가 많으므로 제거된 부분을 버리기 전에 살펴보십시오.</translation>
</message>
<message>
<source>remove, clean, road, canal, railway, field boundary, man-made, lineament</source>
<translation>remove, clean, road, canal, railway, field boundary, man-made, lineament, 제거, 정리, 도로, 수로, 철도, 경지 경계, 인공물, 선구조</translation>
</message>
<message>
<source>Roads, canals or other layer</source>
<translation>도로, 수로 등의 레이어</translation>
</message>
<message>
<source>Lines, or polygons whose outlines count, in any CRS.</source>
<translation>라인 또는 폴리곤(외곽선 사용)입니다. 좌표계는 상관없습니다.</translation>
</message>
<message>
<source>Distance (m)</source>
<translation>거리(m)</translation>
</message>
<message>
<source>How far from the layer a lineament may lie. Leave it unset to choose it from the lines.</source>
<translation>선구조가 이 레이어에서 떨어져 있어도 되는 거리입니다. 비워 두면 선을 보고 정합니다.</translation>
</message>
<message>
<source>Remove</source>
<translation>제거 대상</translation>
</message>
<message>
<source>Whether to remove parts of lines, or only whole lines.</source>
<translation>선을 잘라 낼지, 통째로 제거하거나 남길지 정합니다.</translation>
</message>
<message>
<source>Only the parts that run along it</source>
<translation>따라가는 부분만</translation>
</message>
<message>
<source>Whole lines that mostly run along it</source>
<translation>대부분이 따라가는 선 전체</translation>
</message>
<message>
<source>A line that differs by more is crossing.</source>
<translation>방향 차이가 이보다 큰 선은 가로지르는 것으로 봅니다.</translation>
</message>
<message>
<source>Shortest run (m)</source>
<translation>최단 구간(m)</translation>
</message>
<message>
<source>A shorter part stays, unless it is most of its line. Unset, it is 8 times the distance.</source>
<translation>이보다 짧은 구간은 그 선의 대부분을 차지하지 않는 한 남깁니다. 비워 두면 거리의 8배입니다.</translation>
</message>
<message>
<source>Shorter pieces of a cut line are removed too. Unset, it is 3 times the distance.</source>
<translation>잘리고 남은 조각도 이보다 짧으면 제거합니다. 비워 두면 거리의 3배입니다.</translation>
</message>
<message>
<source>Fraction of a whole line (%)</source>
<translation>선 전체 중 비율(%)</translation>
</message>
<message>
<source>When whole lines are removed: how much of one must run along the layer.</source>
<translation>선 전체를 제거할 때, 선에서 이 레이어를 따라가야 하는 비율입니다.</translation>
</message>
<message>
<source>Remaining lineaments</source>
<translation>남은 선구조</translation>
</message>
<message>
<source>Removed parts</source>
<translation>제거된 부분</translation>
</message>
<message>
<source>Removed length (m)</source>
<translation>제거된 길이(m)</translation>
</message>
<message>
<source>Rose diagram and strike sets</source>
<translation>장미도와 주향군</translation>
</message>
<message>
<source>Draws the strikes of any line layer, by length or by count, and finds its strike sets. It can draw a rose for each geological unit, or two layers side by side. Each feature gets the number of its set. For lines from an image it shows the sun, and warns when a set may be its product.</source>
<translation>어떤 선 레이어든 주향을 길이 또는 개수 기준으로 그리고 주향군을 찾습니다. 지질 단위마다 장미도를 그리거나 두 레이어를 나란히 비교할 수 있습니다. 각 피처에는 주향군 번호가 붙습니다. 영상에서 얻은 선에는 태양을 표시하고, 주향군이 태양 때문에 생겼을 수 있으면 경고합니다.</translation>
</message>
<message>
<source>A set is reported only if it is statistically significant, which needs about five lines or more. To get a weaker one too, type the number of sets. If two close sets come out as one, lower the smoothing.</source>
<translation>통계적으로 유의한 것만 주향군으로 인정하며, 선이 대략 5개 이상 필요합니다. 더 약한 주향군도 얻으려면 주향군 개수를 입력하십시오. 가까운 두 주향군이 하나로 나오면 평활화를 낮추십시오.</translation>
</message>
<message>
<source>rose, strike, azimuth, orientation, direction, set, family, lineament, fault, joint</source>
<translation>rose, strike, azimuth, orientation, direction, set, family, lineament, fault, joint, 장미도, 로즈 다이어그램, 주향, 방위각, 방향, 주향군, 선구조, 단층, 절리</translation>
</message>
<message>
<source>Weight</source>
<translation>가중치</translation>
</message>
<message>
<source>By length, a curved line counts with the strike of each of its segments. By count, each line counts once, with its strike from end to end.</source>
<translation>길이 기준에서는 곡선이 각 선분의 주향으로 집계됩니다. 개수 기준에서는 각 선이 양 끝을 잇는 주향으로 한 번 집계됩니다.</translation>
</message>
<message>
<source>By length</source>
<translation>길이 기준</translation>
</message>
<message>
<source>By count</source>
<translation>개수 기준</translation>
</message>
<message>
<source>Sector width (degrees)</source>
<translation>구간 폭(도)</translation>
</message>
<message>
<source>Of each petal. It does not change the sets.</source>
<translation>꽃잎 하나의 폭입니다. 주향군에는 영향을 주지 않습니다.</translation>
</message>
<message>
<source>The weight is shown by</source>
<translation>가중치 표현 방식</translation>
</message>
<message>
<source>Scaling the radius makes the largest petals look larger than they are.</source>
<translation>반지름으로 나타내면 큰 꽃잎이 실제보다 더 커 보입니다.</translation>
</message>
<message>
<source>Petal area</source>
<translation>꽃잎 면적</translation>
</message>
<message>
<source>Petal radius</source>
<translation>꽃잎 반지름</translation>
</message>
<message>
<source>Number of sets</source>
<translation>주향군 개수</translation>
</message>
<message>
<source>Takes up to this number of the clearest peaks, without a significance test. Leave it unset to test each.</source>
<translation>가장 뚜렷한 피크를 검정 없이 이 개수까지 고릅니다. 비워 두면 피크마다 검정합니다.</translation>
</message>
<message>
<source>Smoothing (degrees)</source>
<translation>평활화(도)</translation>
</message>
<message>
<source>Peaks closer than about three times this make one set.</source>
<translation>이 값의 약 3배보다 가까운 피크는 한 주향군이 됩니다.</translation>
</message>
<message>
<source>Rose diagram</source>
<translation>장미도</translation>
</message>
<message>
<source>The same as PDF</source>
<translation>같은 그림의 PDF</translation>
</message>
<message>
<source>Lines by strike set</source>
<translation>주향군별 선</translation>
</message>
<message>
<source>Strike sets</source>
<translation>주향군</translation>
</message>
<message>
<source>Number of sets found</source>
<translation>찾은 주향군 개수</translation>
</message>
<message>
<source>Strike of the main set</source>
<translation>가장 우세한 주향군의 주향</translation>
</message>
<message>
<source>Main trend, significant or not</source>
<translation>주 방향(유의성과 무관)</translation>
</message>
<message>
<source>Geological units</source>
<translation>지질 단위</translation>
</message>
<message>
<source>Polygons, in any CRS. Lines are cut at the contacts, and each unit gets a rose.</source>
<translation>폴리곤이며 좌표계는 무엇이든 됩니다. 선을 지질 경계에서 자르고 단위마다 장미도를 그립니다.</translation>
</message>
<message>
<source>Field that names the unit</source>
<translation>단위 이름 필드</translation>
</message>
<message>
<source>Polygons with the same value are one unit.</source>
<translation>값이 같은 폴리곤은 하나의 단위입니다.</translation>
</message>
<message>
<source>Or group by a field of the lines</source>
<translation>또는 선의 필드로 묶기</translation>
</message>
<message>
<source>Each value gets a rose. Try the field "kind" to compare valleys and scarps.</source>
<translation>값마다 장미도를 그립니다. 계곡과 단애를 비교하려면 "kind" 필드를 써 보세요.</translation>
</message>
<message>
<source>Second layer, to compare</source>
<translation>비교할 두 번째 레이어</translation>
</message>
<message>
<source>Its rose is drawn beside the first, on the same scale. Mapped faults, for example.</source>
<translation>첫 번째 장미도 옆에 같은 눈금으로 그립니다. 예: 지질도의 단층.</translation>
</message>
<message>
<source>A field of the units is set, but no layer of geological units. Choose one.</source>
<translation>단위 필드는 설정되었으나 지질 단위 레이어가 없습니다. 레이어를 선택하세요.</translation>
</message>
<message>
<source>Group the lines by geological units or by one of their own fields, not by both.</source>
<translation>지질 단위와 선의 필드 가운데 하나로만 묶으세요.</translation>
</message>
<message>
<source>Choose the field that names the geological units.</source>
<translation>지질 단위의 이름이 든 필드를 선택하세요.</translation>
</message>
<message>
<source>1 One-click tools</source>
<translation>1 원클릭 도구</translation>
</message>
<message>
<source>2 Prepare imagery</source>
<translation>2 영상 준비</translation>
</message>
<message>
<source>3 Extract lineaments step by step</source>
<translation>3 단계별 선구조 추출</translation>
</message>
<message>
<source>4 Analyse lineaments</source>
<translation>4 선구조 분석</translation>
</message>
<message>
<source>5 Correct terrain shading</source>
<translation>5 지형 음영 보정</translation>
</message>
<message>
<source>6 Prepare hyperspectral cubes</source>
<translation>6 초다분광 큐브 준비</translation>
</message>
<message>
<source>7 Map minerals</source>
<translation>7 광물 분포도 작성</translation>
</message>
<message>
<source>8 Detect lines and control points</source>
<translation>8 선·기준점 탐지</translation>
</message>
<message>
<source>If the result disappoints</source>
<translation>결과가 좋지 않을 때</translation>
</message>
<message>
<source>Method</source>
<translation>방법</translation>
</message>
<message>
<source>Cancelled. No output was written.</source>
<translation>취소되었습니다. 산출물을 저장하지 않았습니다.</translation>
</message>
<message>
<source>Assign wavelengths</source>
<translation>파장 지정</translation>
</message>
<message>
<source>Copies a cube and gives its bands wavelengths, from a known sensor or from a text file. The other tools find bands by wavelength, so they need this where a file has none.</source>
<translation>큐브를 복사하고 알려진 센서나 텍스트 파일의 파장을 각 밴드에 지정합니다. 다른 도구는 파장으로 밴드를 찾으므로 파일에 파장이 없으면 이 작업이 필요합니다.</translation>
</message>
<message>
<source>If bands were removed from the cube, give a file that lists only those that are left.</source>
<translation>큐브에서 밴드를 뺐다면 남은 밴드만 적은 파일을 지정하십시오.</translation>
</message>
<message>
<source>hyperspectral, wavelength, FWHM, sensor, header, metadata</source>
<translation>hyperspectral, wavelength, FWHM, sensor, header, metadata, 초다분광, 초분광, 파장, 반치폭, 센서, 헤더, 메타데이터</translation>
</message>
<message>
<source>Cube</source>
<translation>큐브</translation>
</message>
<message>
<source>A raster with many bands.</source>
<translation>밴드가 많은 래스터입니다.</translation>
</message>
<message>
<source>Sensor</source>
<translation>센서</translation>
</message>
<message>
<source>Bands are matched by names such as B008, or else by their number.</source>
<translation>밴드는 B008 같은 이름으로, 이름이 없으면 번호로 대응시킵니다.</translation>
</message>
<message>
<source>From the file below</source>
<translation>아래 파일에서 읽기</translation>
</message>
<message>
<source>Wavelength file</source>
<translation>파장 파일</translation>
</message>
<message>
<source>One band a line: its centre in nm or µm, then its width if known. Or an ENVI header.</source>
<translation>한 줄에 한 밴드씩 중심 파장(nm 또는 µm)을 적고, 밴드 폭을 알면 이어서 적습니다. ENVI 헤더도 됩니다.</translation>
</message>
<message>
<source>Cube with wavelengths</source>
<translation>파장이 지정된 큐브</translation>
</message>
<message>
<source>Import Hyperion product</source>
<translation>Hyperion 제품 가져오기</translation>
</message>
<message>
<source>Stacks the 176 good bands of a Hyperion L1Gst or L1T download into one cube of radiance. Stripes and dead columns are repaired, and the cube carries its wavelengths, its date and the sun's position.</source>
<translation>내려받은 Hyperion L1Gst 또는 L1T 제품의 정상 밴드 176개를 복사휘도 큐브 하나로 묶습니다. 줄무늬와 불량 열을 복구하고, 큐브에 파장, 날짜, 태양 위치를 기록합니다.</translation>
</message>
<message>
<source>If stripes remain, import the whole product and clip it afterwards: its edges show how they run.</source>
<translation>줄무늬가 남으면 제품 전체를 가져온 뒤 잘라 내십시오. 줄무늬의 방향은 영상 가장자리에서 알아냅니다.</translation>
</message>
<message>
<source>Hyperion, EO-1, hyperspectral, import, destripe, radiance</source>
<translation>Hyperion, EO-1, hyperspectral, import, destripe, radiance, 하이페리온, 초다분광, 초분광, 가져오기, 줄무늬 제거, 복사휘도</translation>
</message>
<message>
<source>The .zip, or the text file with MTL in its name.</source>
<translation>.zip 파일 또는 이름에 MTL이 들어 있는 텍스트 파일입니다.</translation>
</message>
<message>
<source>Repair stripes and dead columns</source>
<translation>줄무늬와 불량 열 복구</translation>
</message>
<message>
<source>Off keeps the values as delivered.</source>
<translation>끄면 제공된 값을 그대로 둡니다.</translation>
</message>
<message>
<source>Hyperion radiance</source>
<translation>Hyperion 복사휘도</translation>
</message>
<message>
<source>Radiance to reflectance</source>
<translation>복사휘도를 반사도로 변환</translation>
</message>
<message>
<source>Turns a cube of radiance into reflectance, so that its spectra can be compared with a library's. The automatic method needs no ground data: it removes haze and the gases' absorptions and keeps the minerals'. No method corrects slopes, shadows, clouds or air that varies across the scene.</source>
<translation>스펙트럼을 라이브러리와 비교할 수 있도록 복사휘도 큐브를 반사도로 바꿉니다. 자동 방법은 지상 자료 없이 연무와 기체의 흡광을 없애고 광물의 흡광은 남깁니다. 어느 방법도 경사, 그림자, 구름, 영상 안에서 달라지는 대기는 보정하지 않습니다.</translation>
</message>
<message>
<source>The log says which unit was assumed: if all values are ten times off, set the radiance scale. With field spectra of a bright and a dark place, the empirical line is the most accurate.</source>
<translation>어떤 단위로 가정했는지 로그에 나옵니다. 모든 값이 10배씩 어긋나면 복사휘도 배율을 지정하십시오. 밝은 곳과 어두운 곳의 현장 스펙트럼이 있으면 경험적 선형 보정이 가장 정확합니다.</translation>
</message>
<message>
<source>hyperspectral, atmospheric correction, TOA, DOS, IARR, flat field, empirical line</source>
<translation>hyperspectral, atmospheric correction, TOA, DOS, IARR, flat field, empirical line, 초다분광, 초분광, 대기보정, 반사도, 반사율, 플랫 필드, 경험적 선형 보정</translation>
</message>
<message>
<source>Automatic</source>
<translation>자동</translation>
</message>
<message>
<source>leaves broad errors of a few percent, and more beside the water bands.</source>
<translation>넓은 파장대에 걸쳐 몇 퍼센트의 오차가 남고, 수증기 흡광대 옆에서는 더 큽니다.</translation>
</message>
<message>
<source>Top of atmosphere</source>
<translation>대기 상단</translation>
</message>
<message>
<source>leaves haze and gases, whose band at 2350 nm mimics carbonate.</source>
<translation>연무와 기체의 영향이 남으며, 2350 nm의 기체 흡광대가 탄산염처럼 보입니다.</translation>
</message>
<message>
<source>Dark-object subtraction</source>
<translation>암체 차감</translation>
</message>
<message>
<source>leaves the gases, and needs deep water or shadow.</source>
<translation>기체의 영향이 남으며, 깊은 물이나 그림자가 있어야 합니다.</translation>
</message>
<message>
<source>Internal average</source>
<translation>내부 평균</translation>
</message>
<message>
<source>is relative, leaves haze, and erases minerals that cover much of the scene.</source>
<translation>상댓값이며, 연무가 남고 영상을 넓게 덮은 광물은 지워집니다.</translation>
</message>
<message>
<source>Flat field</source>
<translation>플랫 필드</translation>
</message>
<message>
<source>is relative to a bright target, leaves haze, and inverts that target's own bands.</source>
<translation>밝은 대상에 대한 상댓값이며, 연무가 남고 그 대상의 흡광대는 뒤집혀 나타납니다.</translation>
</message>
<message>
<source>Empirical line</source>
<translation>경험적 선형 보정</translation>
</message>
<message>
<source>holds only near the targets' altitude.</source>
<translation>대상과 고도가 비슷한 곳에서만 맞습니다.</translation>
</message>
<message>
<source>Reflectance field</source>
<translation>반사도 필드</translation>
</message>
<message>
<source>Radiance in any unit. Reflectance is only rescaled to 0-1.</source>
<translation>복사휘도이며 단위는 상관없습니다. 반사도는 0-1로 배율만 바꿉니다.</translation>
</message>
<message>
<source>Ground targets</source>
<translation>지상 대상</translation>
</message>
<message>
<source>For the flat field, bright and featureless ground. For the empirical line, bright and dark.</source>
<translation>플랫 필드에는 밝고 흡광특성이 없는 지표를, 경험적 선형 보정에는 밝은 곳과 어두운 곳을 지정합니다.</translation>
</message>
<message>
<source>For the empirical line: each target's reflectance, or the name of its spectrum.</source>
<translation>경험적 선형 보정용으로, 각 대상의 반사도 또는 스펙트럼 이름입니다.</translation>
</message>
<message>
<source>Target spectra</source>
<translation>대상 스펙트럼</translation>
</message>
<message>
<source>A table or an ENVI library.</source>
<translation>테이블 또는 ENVI 라이브러리입니다.</translation>
</message>
<message>
<source>Radiance scale</source>
<translation>복사휘도 배율</translation>
</message>
<message>
<source>The value that stands for 1 W/m²/sr/µm. Leave it unset to have it estimated.</source>
<translation>1 W/m²/sr/µm에 해당하는 값입니다. 비워 두면 추정합니다.</translation>
</message>
<message>
<source>Reflectance scale</source>
<translation>반사도 배율</translation>
</message>
<message>
<source>If the cube is reflectance already: the value for 100 %, such as 10000 or 65535.</source>
<translation>큐브가 이미 반사도이면 100 %에 해당하는 값입니다. 예: 10000 또는 65535.</translation>
</message>
<message>
<source>Gain file</source>
<translation>이득 파일</translation>
</message>
<message>
<source>One divisor for each band, as in AVIRIS's .gain file.</source>
<translation>AVIRIS의 .gain 파일처럼 밴드마다 나눌 값을 하나씩 적은 파일입니다.</translation>
</message>
<message>
<source>Reflectance</source>
<translation>반사도</translation>
</message>
<message>
<source>Mask water, vegetation and snow</source>
<translation>수계·식생·눈 마스크</translation>
</message>
<message>
<source>Finds the bare ground in a cube: what is not water, vegetation, snow or the rim of the scene. Give the masked cube to the mineral tools. A mask whose bands the cube lacks is skipped.</source>
<translation>큐브에서 수계, 식생, 눈, 영상 가장자리를 뺀 나지를 찾습니다. 마스크를 적용한 큐브를 광물 도구에 입력하십시오. 필요한 밴드가 큐브에 없는 마스크는 건너뜁니다.</translation>
</message>
<message>
<source>Raise a threshold to keep more ground; the valleys in the histograms are good places for it. Clouds are masked only where the product has its own cloud mask.</source>
<translation>나지를 더 남기려면 임계값을 높이세요. 히스토그램의 골이 좋은 위치입니다. 구름은 제품에 자체 구름 마스크가 있을 때만 가립니다.</translation>
</message>
<message>
<source>hyperspectral, mask, NDWI, NDVI, NDSI, water, vegetation, snow</source>
<translation>hyperspectral, mask, NDWI, NDVI, NDSI, water, vegetation, snow, 초다분광, 초분광, 마스크, 수계, 물, 식생, 눈</translation>
</message>
<message>
<source>Pixels with a higher index are masked. 1 turns this mask off.</source>
<translation>지수가 이보다 높은 픽셀을 가립니다. 1이면 이 마스크를 끕니다.</translation>
</message>
<message>
<source>Radiance or reflectance, at any scale.</source>
<translation>복사휘도 또는 반사도이며 배율은 상관없습니다.</translation>
</message>
<message>
<source>Water threshold (NDWI)</source>
<translation>수계 임계값(NDWI)</translation>
</message>
<message>
<source>Vegetation threshold (NDVI)</source>
<translation>식생 임계값(NDVI)</translation>
</message>
<message>
<source>Snow threshold (NDSI)</source>
<translation>눈 임계값(NDSI)</translation>
</message>
<message>
<source>Rim (pixels)</source>
<translation>가장자리(픽셀)</translation>
</message>
<message>
<source>How much is masked beside no data.</source>
<translation>NoData 옆에서 가릴 폭입니다.</translation>
</message>
<message>
<source>Keep rock out of the snow and water masks</source>
<translation>암석을 눈·수계 마스크에서 제외</translation>
</message>
<message>
<source>Snow and water must also be dark at 1649 nm. Off uses the paper's thresholds alone.</source>
<translation>눈과 수계는 1649 nm에서도 어두워야 합니다. 끄면 논문의 임계값만 씁니다.</translation>
</message>
<message>
<source>Bare ground</source>
<translation>나지</translation>
</message>
<message>
<source>Masked cube</source>
<translation>마스크를 적용한 큐브</translation>
</message>
<message>
<source>Cover</source>
<translation>피복</translation>
</message>
<message>
<source>Index histograms</source>
<translation>지수 히스토그램</translation>
</message>
<message>
<source>Bare ground (%)</source>
<translation>나지(%)</translation>
</message>
<message>
<source>Water</source>
<translation>수계</translation>
</message>
<message>
<source>Vegetation</source>
<translation>식생</translation>
</message>
<message>
<source>Snow</source>
<translation>눈</translation>
</message>
<message>
<source>Rim</source>
<translation>가장자리</translation>
</message>
<message>
<source>Subset bands</source>
<translation>밴드 추출</translation>
</message>
<message>
<source>Keeps a range of wavelengths and drops bad bands. The result is sorted by wavelength. For carbonates, keep 2022 to 2375 nm.</source>
<translation>일정한 파장 범위만 남기고 불량 밴드를 뺍니다. 결과는 파장순으로 정렬됩니다. 탄산염에는 2022~2375 nm를 남기십시오.</translation>
</message>
<message>
<source>If the cube has no wavelengths, run "Assign wavelengths" first.</source>
<translation>큐브에 파장이 없으면 먼저 "파장 지정"을 실행하십시오.</translation>
</message>
<message>
<source>hyperspectral, bands, wavelength, bad bands, bbl, spectral subset</source>
<translation>hyperspectral, bands, wavelength, bad bands, bbl, spectral subset, 초다분광, 초분광, 밴드, 파장, 불량 밴드, 밴드 선택</translation>
</message>
<message>
<source>Leave it unset for no limit.</source>
<translation>비워 두면 제한하지 않습니다.</translation>
</message>
<message>
<source>Shortest wavelength (nm)</source>
<translation>최단 파장(nm)</translation>
</message>
<message>
<source>Longest wavelength (nm)</source>
<translation>최장 파장(nm)</translation>
</message>
<message>
<source>Bands to drop</source>
<translation>제외할 밴드</translation>
</message>
<message>
<source>Positions in this cube, from 1, such as 1-7, 58-76.</source>
<translation>이 큐브에서 1부터 센 순번입니다. 예: 1-7, 58-76.</translation>
</message>
<message>
<source>Wavelengths to drop (nm)</source>
<translation>제외할 파장(nm)</translation>
</message>
<message>
<source>Ranges, such as 1340-1460, 1790-1960.</source>
<translation>범위로 적습니다. 예: 1340-1460, 1790-1960.</translation>
</message>
<message>
<source>Drop bands flagged as bad</source>
<translation>불량으로 표시된 밴드 제외</translation>
</message>
<message>
<source>Those in the file's bad-band list (bbl), and empty or constant ones.</source>
<translation>파일의 불량 밴드 목록(bbl)에 있는 밴드와, 비었거나 값이 일정한 밴드입니다.</translation>
</message>
<message>
<source>Band subset</source>
<translation>추출한 밴드</translation>
</message>
<message>
<source>Number of bands</source>
<translation>밴드 개수</translation>
</message>
<message>
<source>The layer could not be written to {place}. Choose another place.</source>
<translation>레이어를 {place}에 저장하지 못했습니다. 다른 위치를 선택하십시오.</translation>
</message>
<message>
<source>the layout could not be exported</source>
<translation>조판을 내보낼 수 없음</translation>
</message>
<message>
<source>North arrow</source>
<translation>방위표</translation>
</message>
<message>
<source>Scale bar</source>
<translation>축척 막대</translation>
</message>
<message>
<source>map units</source>
<translation>지도 단위</translation>
</message>
<message>
<source>km</source>
<translation>km</translation>
</message>
<message>
<source>m</source>
<translation>m</translation>
</message>
<message>
<source>Degrees</source>
<translation>경위도</translation>
</message>
<message>
<source>Layout: {name}</source>
<translation>조판: {name}</translation>
</message>
<message>
<source>These layers are temporary, and will be missing from the map when the project is opened again: {names}. Save them to files to keep them.</source>
<translation>다음 레이어는 임시 레이어이므로 프로젝트를 다시 열면 지도에서 빠집니다: {names}. 유지하려면 파일로 저장하세요.</translation>
</message>
<message>
<source>Lineaments</source>
<translation>선구조</translation>
</message>
<message>
<source>QGIS cannot draw the DEM. Save it as a GeoTIFF first, and use that file.</source>
<translation>QGIS가 DEM을 그릴 수 없습니다. 먼저 GeoTIFF로 저장한 뒤 그 파일을 사용하세요.</translation>
</message>
<message>
<source>Shaded relief</source>
<translation>음영기복</translation>
</message>
<message>
<source>Legend</source>
<translation>범례</translation>
</message>
<message>
<source>Note</source>
<translation>주기</translation>
</message>
<message>
<source>The legend is too long for the page. Shorten it in the layout, or choose a larger page.</source>
<translation>범례가 용지에 비해 너무 깁니다. 조판에서 줄이거나 더 큰 용지를 선택하세요.</translation>
</message>
<message>
<source>Map</source>
<translation>지도</translation>
</message>
<message>
<source>One band or a colour composite, of any bit depth.</source>
<translation>단일 밴드 또는 컬러 합성 영상입니다. 비트 심도는 상관없습니다.</translation>
</message>
<message>
<source>Leave it unset to take the mean of the bands.</source>
<translation>비워 두면 밴드의 평균을 씁니다.</translation>
</message>
<message>
<source>Line raster</source>
<translation>선 래스터</translation>
</message>
<message>
<source>Any raster whose first band is non-zero on lines.</source>
<translation>첫 번째 밴드가 선 위에서 0이 아닌 래스터입니다.</translation>
</message>
<message>
<source>Line width (m)</source>
<translation>선 폭(m)</translation>
</message>
<message>
<source>Line</source>
<translation>선</translation>
</message>
<message>
<source>Strike {strike}°</source>
<translation>주향 {strike}°</translation>
</message>
<message>
<source>Scarp or range front, ticks on its low side</source>
<translation>단애 또는 산지 전면(낮은 쪽에 눈금)</translation>
</message>
<message>
<source>Small scarp</source>
<translation>작은 단애</translation>
</message>
<message>
<source>Major fault, coloured by strike</source>
<translation>주요 단층(주향별 색상)</translation>
</message>
<message>
<source>Other lineaments</source>
<translation>그 밖의 선구조</translation>
</message>
<message>
<source>Set {number}: {strike}</source>
<translation>주향군 {number}: {strike}</translation>
</message>
<message>
<source>Other strikes</source>
<translation>기타 주향</translation>
</message>
<message>
<source>ALEGHT: lines by generalised Hough transform</source>
<translation>ALEGHT: 일반화 허프 변환으로 선 추출</translation>
</message>
<message>
<source>Turns a raster of line elements into straight lineaments with exact ends. It rotates the elements through 90° and reads horizontal and vertical runs, and suits clean, continuous input.</source>
<translation>선 요소 래스터를 끝점이 정확한 직선 선구조로 바꿉니다. 요소를 90°에 걸쳐 회전시키며 가로와 세로의 연속 구간을 읽으므로, 깨끗하고 끊김 없는 입력에 알맞습니다.</translation>
</message>
<message>
<source>Too few lines: lower the minimum length, or set a larger droh. False lines in noisy input: raise the minimum significance, or use ALEHHT.</source>
<translation>선이 너무 적으면 최소 길이를 줄이거나 droh를 키우십시오. 잡음이 많은 입력에서 거짓 선이 나오면 최소 유의성을 높이거나 ALEHHT를 쓰십시오.</translation>
</message>
<message>
<source>Hough, generalised, rotation, lineament, vectorise</source>
<translation>Hough, generalised, rotation, lineament, vectorise, 허프, 일반화, 회전, 선구조, 벡터화</translation>
</message>
<message>
<source>ALEHHT: lines by hierarchical Hough transform</source>
<translation>ALEHHT: 계층적 허프 변환으로 선 추출</translation>
</message>
<message>
<source>Turns a raster of line elements into straight lineaments with ends. It finds short segments in small sub-images and joins them level by level, so it tolerates noise and gaps.</source>
<translation>선 요소 래스터를 끝점이 있는 직선 선구조로 바꿉니다. 작은 소영상에서 짧은 선분을 찾아 단계별로 연결하므로 잡음과 끊김에 강합니다.</translation>
</message>
<message>
<source>Too few lines: lower the minimum length or the minimum significance. Lines in pieces: raise the merging gap. Duplicate lines: raise the merging offset.</source>
<translation>선이 너무 적으면 최소 길이나 최소 유의성을 낮추십시오. 선이 조각나면 병합 간격을, 선이 중복되면 병합 오프셋을 늘리십시오.</translation>
</message>
<message>
<source>Hough, hierarchical, lineament, vectorise</source>
<translation>Hough, hierarchical, lineament, vectorise, 허프, 계층적, 선구조, 벡터화</translation>
</message>
<message>
<source>Alluvium mask</source>
<translation>충적층 마스크</translation>
</message>
<message>
<source>Marks wide alluvial plains with 1, for DSTA. Plains are taken to be the brightest areas in the blue or green band, which holds where the hills are wooded.</source>
<translation>DSTA에 쓸 수 있도록 넓은 충적 평야를 1로 표시합니다. 청색 또는 녹색 밴드에서 가장 밝은 구역을 평야로 보며, 이 가정은 산지가 숲으로 덮인 곳에서 맞습니다.</translation>
</message>
<message>
<source>Change the brightest percentage until the mask fits the plains. In deserts, snow or cloud it will not: rasterise the alluvium of a geological map instead.</source>
<translation>마스크가 평야와 맞을 때까지 가장 밝은 비율을 조정하십시오. 사막이거나 눈, 구름이 있으면 맞지 않으므로 대신 지질도의 충적층을 래스터화하십시오.</translation>
</message>
<message>
<source>alluvium, plain, valley floor, mask</source>
<translation>alluvium, plain, valley floor, mask, 충적층, 평야, 곡저, 마스크</translation>
</message>
<message>
<source>A satellite image with a blue or green band.</source>
<translation>청색 또는 녹색 밴드가 있는 위성영상입니다.</translation>
</message>
<message>
<source>Leave it unset to take blue or green, whichever varies more.</source>
<translation>비워 두면 청색과 녹색 중 변화가 더 큰 밴드를 씁니다.</translation>
</message>
<message>
<source>Alluvium</source>
<translation>충적층</translation>
</message>
<message>
<source>Band used</source>
<translation>사용한 밴드</translation>
</message>
<message>
<source>Threshold used</source>
<translation>사용한 임계값</translation>
</message>
<message>
<source>DSTA: line elements, with plains</source>
<translation>DSTA: 선 요소 추출(평야 포함)</translation>
</message>
<message>
<source>Marks the pixels of a sunlit image that lie on valleys, with less noise than STA in low-contrast areas. Given an alluvium mask, it turns each plain into one centre line. Band 1 of the result is 1 on the elements and band 2 is their strike.</source>
<translation>햇빛을 받은 영상에서 계곡에 놓인 픽셀을 표시하며, 명암차가 작은 곳에서 STA보다 잡음이 적습니다. 충적층 마스크를 지정하면 각 평야를 중심선 하나로 바꿉니다. 결과의 밴드 1은 요소가 있는 곳에서 1이고, 밴드 2는 그 주향입니다.</translation>
</message>
<message>
<source>Too much speckle: raise Dmin or the minimum neighbours. Too few elements: lower them. Ridges in place of valleys: check the sun's azimuth, or give a DEM.</source>
<translation>반점 잡음이 많으면 Dmin이나 최소 이웃 요소를 높이고, 요소가 너무 적으면 낮추십시오. 계곡 대신 능선이 나오면 태양 방위각을 확인하거나 DEM을 지정하십시오.</translation>
</message>
<message>
<source>dynamic segment tracing, lineament, valley, alluvium, binary</source>
<translation>dynamic segment tracing, lineament, valley, alluvium, binary, 동적 선분 추적, 선구조, 계곡, 충적층, 이진</translation>
</message>
<message>
<source>Non-zero on alluvial plains.</source>
<translation>충적 평야에서 0이 아닌 래스터입니다.</translation>
</message>
<message>
<source>Edge and link (like PCI LINE)</source>
<translation>에지 추출과 연결(PCI LINE 방식)</translation>
</message>
<message>
<source>Traces the edges between light and dark in an image or a shaded relief, and links them into lineaments. It has the six controls of the LINE module of PCI Geomatica and CATALYST, and needs no sun. The same numbers give similar lines, not the same ones.</source>
<translation>영상이나 음영기복도에서 명암의 경계인 에지를 추적하고 연결하여 선구조를 만듭니다. PCI Geomatica와 CATALYST의 LINE 모듈과 같은 여섯 파라미터를 쓰며 태양 위치는 필요 없습니다. 같은 값을 넣으면 비슷한 선이 나오지만 똑같지는 않습니다.</translation>
</message>
<message>
<source>Too few lines: lower GTHR, then LTHR. Close lines run together: lower RADI. Broken lines: raise DTHR and ATHR. For a DEM, make a hillshade first, or use the one-click tool for DEMs.</source>
<translation>선이 너무 적으면 GTHR, LTHR 순으로 낮추십시오. 가까운 선이 합쳐지면 RADI를 낮추십시오. 선이 끊기면 DTHR과 ATHR을 높이십시오. DEM은 먼저 음영기복도로 만들거나 DEM용 원클릭 도구를 쓰십시오.</translation>
</message>
<message>
<source>LINE, PCI, Geomatica, CATALYST, Canny, edge, lineament, hillshade</source>
<translation>LINE, PCI, Geomatica, CATALYST, Canny, edge, lineament, hillshade, 캐니, 에지, 경계, 선구조, 음영기복도</translation>
</message>
<message>
<source>A satellite image or a shaded relief, of any bit depth.</source>
<translation>위성영상 또는 음영기복도입니다. 비트 심도는 상관없습니다.</translation>
</message>
<message>
<source>Leave it unset to take near infrared, or else the first principal component.</source>
<translation>비워 두면 근적외선 밴드를, 없으면 제1주성분을 씁니다.</translation>
</message>
<message>
<source>RADI: filter radius (pixels)</source>
<translation>RADI: 필터 반경(픽셀)</translation>
</message>
<message>
<source>How far the image is smoothed. A larger radius gives less noise and less detail.</source>
<translation>영상을 평활화하는 범위입니다. 반경이 클수록 잡음과 세부가 모두 줄어듭니다.</translation>
</message>
<message>
<source>GTHR: edge gradient threshold (0-255)</source>
<translation>GTHR: 에지 기울기 임계값(0-255)</translation>
</message>
<message>
<source>How strong an edge must be. 255 is a sharp step over half of the image's range of grey levels.</source>
<translation>에지가 얼마나 강해야 하는지 정합니다. 255는 영상 명암 범위의 절반만큼 급변하는 에지입니다.</translation>
</message>
<message>
<source>LTHR: curve length threshold (pixels)</source>
<translation>LTHR: 곡선 길이 임계값(픽셀)</translation>
</message>
<message>
<source>Shorter curves are dropped before linking, and shorter lines after it.</source>
<translation>연결 전에는 이보다 짧은 곡선을, 연결 후에는 이보다 짧은 선을 버립니다.</translation>
</message>
<message>
<source>FTHR: line fitting error threshold (pixels)</source>
<translation>FTHR: 선 적합 오차 임계값(픽셀)</translation>
</message>
<message>
<source>How far a line may deviate from its edge. A larger error gives fewer, straighter segments.</source>
<translation>선이 에지에서 벗어나도 되는 거리입니다. 클수록 선분이 적고 곧아집니다.</translation>
</message>
<message>
<source>ATHR: angular difference threshold (degrees)</source>
<translation>ATHR: 각도 차 임계값(도)</translation>
</message>
<message>
<source>A line is cut where it turns by more than this, and lines that differ by more are not linked.</source>
<translation>선이 이보다 크게 꺾이는 곳에서 자르고, 방향 차이가 이보다 큰 선은 연결하지 않습니다.</translation>
</message>
<message>
<source>DTHR: linking distance threshold (pixels)</source>
<translation>DTHR: 연결 거리 임계값(픽셀)</translation>
</message>
<message>
<source>The widest gap that is bridged between two ends that face each other.</source>
<translation>마주 보는 두 끝점을 이어 줄 최대 간격입니다.</translation>
</message>
<message>
<source>GDPA: lines by gradient direction profiles</source>
<translation>GDPA: 구배 방향 프로파일로 선 추출</translation>
</message>
<message>
<source>Marks the pixels of lineaments: where the brightness has a maximum or a minimum across a line. It also follows curved lines and lines of changing brightness.</source>
<translation>선을 가로지르는 방향으로 밝기가 극대나 극소인 선구조 픽셀을 표시합니다. 구불구불한 선과 밝기가 변하는 선도 따라갑니다.</translation>
</message>
<message>
<source>Noisy: smooth the image first, raise T, or remove short chains afterwards. Too few lines: lower T. Wide lines are missed: raise P or give their width.</source>
<translation>잡음이 많으면 먼저 영상을 평활화하거나, T를 높이거나, 나중에 짧은 체인을 제거하십시오. 선이 너무 적으면 T를 낮추십시오. 넓은 선을 놓치면 P를 높이거나 폭을 입력하십시오.</translation>
</message>
<message>
<source>GDPA, profile, curvature, ridge, valley, fault, lineament</source>
<translation>GDPA, profile, curvature, ridge, valley, fault, lineament, 프로파일, 곡률, 능선, 계곡, 단층, 선구조</translation>
</message>
<message>
<source>Profile length P (pixels)</source>
<translation>프로파일 길이 P(픽셀)</translation>
</message>
<message>
<source>An odd number. The paper finds 5 best.</source>
<translation>홀수입니다. 논문에서는 5가 가장 좋았습니다.</translation>
</message>
<message>
<source>Curvature threshold T</source>
<translation>곡률 임계값 T</translation>
</message>
<message>
<source>Leave it unset for automatic. The paper has 0.01 for 8-bit images.</source>
<translation>비워 두면 자동으로 정합니다. 논문에서는 8비트 영상에 0.01을 씁니다.</translation>
</message>
<message>
<source>Lines are</source>
<translation>선의 밝기</translation>
</message>
<message>
<source>Brighter or darker than the background.</source>
<translation>배경보다 밝은지 어두운지 정합니다.</translation>
</message>
<message>
<source>Bright</source>
<translation>밝음</translation>
</message>
<message>
<source>Dark</source>
<translation>어두움</translation>
</message>
<message>
<source>Both</source>
<translation>둘 다</translation>
</message>
<message>
<source>Of the valleys or dykes to find. Leave it unset where they are 1-3 pixels wide.</source>
<translation>찾으려는 계곡이나 암맥의 폭입니다. 폭이 1-3픽셀이면 비워 두십시오.</translation>
</message>
<message>
<source>Accept an extremum anywhere in the profile</source>
<translation>프로파일 안의 극값을 위치와 상관없이 인정</translation>
</message>
<message>
<source>Lines then widen with P, as in the paper, and need thinning.</source>
<translation>논문에서처럼 P가 클수록 선이 굵어지므로 세선화가 필요합니다.</translation>
</message>
<message>
<source>GDPA lines</source>
<translation>GDPA 선</translation>
</message>
<message>
<source>Line elements</source>
<translation>선 요소</translation>
</message>
<message>
<source>The result of STA or DSTA, or any raster that is non-zero on lines.</source>
<translation>STA나 DSTA의 결과, 또는 선 위에서 0이 아닌 래스터입니다.</translation>
</message>
<message>
<source>Leave it unset for the paper's 33 pixels, which is 1 km of Landsat.</source>
<translation>비워 두면 논문의 33픽셀(Landsat에서 1 km)을 씁니다.</translation>
</message>
<message>
<source>Leave it unset to take the band that matches the DEM, if one does well, or else near infrared, or else the first principal component.</source>
<translation>비워 두면 DEM과 잘 맞는 밴드, 근적외선 밴드, 제1주성분 순으로 찾아 씁니다.</translation>
</message>
<message>
<source>For a mosaic, a median composite or radar. Only a DEM can then tell valleys from ridges. For a magnetic or gravity grid, use Lineaments from DEM.</source>
<translation>모자이크, 중앙값 합성 영상, 레이더에 사용합니다. 이 경우 DEM이 있어야 계곡과 능선을 구별할 수 있습니다. 자력이나 중력 격자에는 DEM에서 선구조 추출 도구를 사용하세요.</translation>
</message>
<message>
<source>The image has no sun</source>
<translation>태양 방향이 없는 영상</translation>
</message>
<message>
<source>By the product's quality band, or else by the image's bands. Narrow rivers stay.</source>
<translation>제품의 품질 밴드로 판별하고, 없으면 영상의 밴드로 판별합니다. 좁은 하천은 남깁니다.</translation>
</message>
<message>
<source>Leave out clouds and open water</source>
<translation>구름과 개방 수면 제외</translation>
</message>
<message>
<source>Clouds and open water</source>
<translation>구름과 개방 수면</translation>
</message>
<message>
<source>Cloud</source>
<translation>구름</translation>
</message>
<message>
<source>Cloud shadow</source>
<translation>구름 그림자</translation>
</message>
<message>
<source>Open water</source>
<translation>개방 수면</translation>
</message>
<message>
<source>Smooth and sharpen</source>
<translation>평활화와 선명화</translation>
</message>
<message>
<source>Reduces the noise of each band and then sharpens it, before GDPA or the standard Hough transform.</source>
<translation>GDPA나 표준 허프 변환에 앞서 각 밴드의 잡음을 줄인 뒤 선명하게 합니다.</translation>
</message>
<message>
<source>Still noisy: raise the radius or sharpen less. Thin lines fade: lower the radius.</source>
<translation>잡음이 여전하면 반경을 늘리거나 선명화를 낮추십시오. 가는 선이 흐려지면 반경을 줄이십시오.</translation>
</message>
<message>
<source>filter, mean, Laplacian, denoise, preprocess</source>
<translation>filter, mean, Laplacian, denoise, preprocess, 필터, 평균, 라플라시안, 잡음 제거, 전처리</translation>
</message>
<message>
<source>Smoothing radius (pixels)</source>
<translation>평활화 반경(픽셀)</translation>
</message>
<message>
<source>1 takes the mean of 3 × 3 pixels, and 0 does not smooth.</source>
<translation>1이면 3 × 3픽셀의 평균을 쓰고, 0이면 평활화하지 않습니다.</translation>
</message>
<message>
<source>Sharpening</source>
<translation>선명화</translation>
</message>
<message>
<source>1 is the usual 3 × 3 filter, and 0 does not sharpen.</source>
<translation>1은 일반적인 3 × 3 필터이고, 0이면 선명화하지 않습니다.</translation>
</message>
<message>
<source>Sharpened image</source>
<translation>선명화된 영상</translation>
</message>
<message>
<source>Enhancement</source>
<translation>강조 방법</translation>
</message>
<message>
<source>How the band is brought to the scale of 1-255 that the thresholds assume.</source>
<translation>임계값이 전제하는 1-255 범위로 밴드를 바꾸는 방법입니다.</translation>
</message>
<message>
<source>Equalise the histogram</source>
<translation>히스토그램 균등화</translation>
</message>
<message>
<source>Linear stretch</source>
<translation>선형 스트레치</translation>
</message>
<message>
<source>STA: line elements</source>
<translation>STA: 선 요소 추출</translation>
</message>
<message>
<source>Marks the pixels of a sunlit image that lie on valleys, also those parallel to the sun's azimuth. Band 1 of the result is 1 on these elements and band 2 is their strike. ALEHHT and ALEGHT turn them into lines.</source>
<translation>햇빛을 받은 영상에서 계곡에 놓인 픽셀을 표시하며, 태양 방향과 나란한 계곡도 찾습니다. 결과의 밴드 1은 이 요소가 있는 곳에서 1이고, 밴드 2는 그 주향입니다. ALEHHT와 ALEGHT가 이를 선으로 바꿉니다.</translation>
</message>
<message>
<source>Speckle in flat areas: use DSTA, or raise the minimum neighbours. Ridges in place of valleys: check the sun's azimuth, or give a DEM.</source>
<translation>평지에 반점 잡음이 생기면 DSTA를 쓰거나 최소 이웃 요소를 높이십시오. 계곡 대신 능선이 나오면 태양 방위각을 확인하거나 DEM을 지정하십시오.</translation>
</message>
<message>
<source>segment tracing, lineament, valley, binary, Koike</source>
<translation>segment tracing, lineament, valley, binary, Koike, 선분 추적, 선구조, 계곡, 이진</translation>
</message>
<message>
<source>A satellite image or a shaded relief.</source>
<translation>위성영상 또는 음영기복도입니다.</translation>
</message>
<message>
<source>Separates valleys from ridges, and chooses the band.</source>
<translation>계곡과 능선을 구별하고 밴드를 고르는 데 씁니다.</translation>
</message>
<message>
<source>Line element</source>
<translation>선 요소</translation>
</message>
<message>
<source>Standard Hough transform</source>
<translation>표준 허프 변환</translation>
</message>
<message>
<source>Finds straight lineaments among an image's darkest and brightest pixels. Given a binary raster, it uses the non-zero pixels instead.</source>
<translation>영상에서 가장 어두운 픽셀과 가장 밝은 픽셀이 이루는 직선 선구조를 찾습니다. 이진 래스터를 입력하면 0이 아닌 픽셀을 씁니다.</translation>
</message>
<message>
<source>Too few lines: lower A, raise Min or lower Max. Lines across dark or bright areas: run GDPA first. For whole scenes, ALEHHT does better.</source>
<translation>선이 너무 적으면 A를 낮추거나, Min을 높이거나, Max를 낮추십시오. 어둡거나 밝은 구역을 가로지르는 선이 나오면 먼저 GDPA를 실행하십시오. 영상 전체에는 ALEHHT가 더 낫습니다.</translation>
</message>
<message>
<source>Hough, accumulator, straight, lineament, vectorise</source>
<translation>Hough, accumulator, straight, lineament, vectorise, 허프, 누적 배열, 직선, 선구조, 벡터화</translation>
</message>
<message>
<source>Values as they are</source>
<translation>원래 값 그대로</translation>
</message>
<message>
<source>Min (0-255)</source>
<translation>Min(0-255)</translation>
</message>
<message>
<source>Darker pixels vote.</source>
<translation>이보다 어두운 픽셀이 투표합니다.</translation>
</message>
<message>
<source>Max (0-255)</source>
<translation>Max(0-255)</translation>
</message>
<message>
<source>Brighter pixels vote.</source>
<translation>이보다 밝은 픽셀이 투표합니다.</translation>
</message>
<message>
<source>A (votes)</source>
<translation>A(득표수)</translation>
</message>
<message>
<source>A line needs more votes than this.</source>
<translation>득표수가 이보다 많아야 선이 됩니다.</translation>
</message>
<message>
<source>Leave it unset for 33 pixels.</source>
<translation>비워 두면 33픽셀입니다.</translation>
</message>
<message>
<source>Scale of Min and Max</source>
<translation>Min과 Max의 척도</translation>
</message>
<message>
<source>Automatic keeps 8-bit values as they are, and stretches others to 1-255.</source>
<translation>자동은 8비트 값을 그대로 두고, 그 밖의 값은 1-255로 스트레치합니다.</translation>
</message>
<message>
<source>Angle step (degrees)</source>
<translation>각도 간격(도)</translation>
</message>
<message>
<source>The width of an accumulator cell. Long, faint lines need a smaller one.</source>
<translation>누적 배열 셀의 폭입니다. 길고 희미한 선에는 더 작은 값이 필요합니다.</translation>
</message>
<message>
<source>Longest gap (pixels)</source>
<translation>최대 간격(픽셀)</translation>
</message>
<message>
<source>A longer gap ends a segment.</source>
<translation>간격이 이보다 길면 선분이 끝납니다.</translation>
</message>
<message>
<source>Maximum number of peaks</source>
<translation>최대 피크 수</translation>
</message>
<message>
<source>Only this number of accumulator peaks is read, the highest first.</source>
<translation>누적 배열의 피크를 득표수가 많은 순으로 이 개수까지만 읽습니다.</translation>
</message>
<message>
<source>Accumulator</source>
<translation>누적 배열</translation>
</message>
<message>
<source>Window (pixels)</source>
<translation>창 크기(픽셀)</translation>
</message>
<message>
<source>The odd-sized window in which a pixel's direction is found.</source>
<translation>픽셀의 방향을 찾는 창의 크기이며 홀수입니다.</translation>
</message>
<message>
<source>Directions</source>
<translation>방향 수</translation>
</message>
<message>
<source>How many strikes are tried; an even number.</source>
<translation>시험할 주향의 개수이며 짝수입니다.</translation>
</message>
<message>
<source>Profile half length (pixels)</source>
<translation>프로파일 절반 길이(픽셀)</translation>
</message>
<message>
<source>How far across the line a pixel is compared with its neighbours.</source>
<translation>선을 가로질러 픽셀을 이웃과 비교하는 거리입니다.</translation>
</message>
<message>
<source>C1: weight of the sun in the threshold</source>
<translation>C1: 임계값의 태양 가중치</translation>
</message>
<message>
<source>Higher values keep fewer lines across the sun's direction.</source>
<translation>값이 클수록 태양 방향을 가로지르는 선이 적게 남습니다.</translation>
</message>
<message>
<source>C2: extra linking distance along the sun (pixels)</source>
<translation>C2: 태양 방향의 추가 연결 거리(픽셀)</translation>
</message>
<message>
<source>Lines parallel to the sun's azimuth are faint, so they are linked over longer gaps.</source>
<translation>태양 방향과 나란한 선은 희미하므로 더 긴 간격도 연결합니다.</translation>
</message>
<message>
<source>C3: linking distance (pixels)</source>
<translation>C3: 연결 거리(픽셀)</translation>
</message>
<message>
<source>Elements of similar direction are linked within this distance.</source>
<translation>이 거리 안에서 방향이 비슷한 요소를 연결합니다.</translation>
</message>
<message>
<source>Minimum neighbours (fraction of the linking distance)</source>
<translation>최소 이웃 요소(연결 거리에 대한 비율)</translation>
</message>
<message>
<source>Higher values remove more speckle, and more faint lines.</source>
<translation>값이 클수록 반점 잡음이 많이 제거되지만 희미한 선도 함께 사라집니다.</translation>
</message>
<message>
<source>Compensate for the sun's direction</source>
<translation>태양 방향 보정</translation>
</message>
<message>
<source>When off, every strike gets the same threshold and linking distance.</source>
<translation>끄면 모든 주향에 같은 임계값과 연결 거리를 씁니다.</translation>
</message>
<message>
<source>Remove ridges</source>
<translation>능선 제거</translation>
</message>
<message>
<source>Keeps only valleys, recognised by their shading or from the DEM.</source>
<translation>음영이나 DEM으로 구별하여 계곡만 남깁니다.</translation>
</message>
<message>
<source>Largest window (pixels)</source>
<translation>최대 창 크기(픽셀)</translation>
</message>
<message>
<source>The window grows up to this odd size where the contrast is low.</source>
<translation>명암차가 작은 곳에서 창이 이 크기(홀수)까지 커집니다.</translation>
</message>
<message>
<source>Dmin: minimum contrast</source>
<translation>Dmin: 최소 명암차</translation>
</message>
<message>
<source>Leave it unset to follow the local contrast. The paper mostly uses 25.</source>
<translation>비워 두면 국지적 명암차를 따릅니다. 논문에서는 주로 25를 씁니다.</translation>
</message>
<message>
<source>Dmin in high-contrast areas</source>
<translation>명암차가 뚜렷한 곳의 Dmin</translation>
</message>
<message>
<source>Used where Dmin is not set.</source>
<translation>Dmin을 지정하지 않았을 때 씁니다.</translation>
</message>
<message>
<source>Dmin in low-contrast areas</source>
<translation>명암차가 작은 곳의 Dmin</translation>
</message>
<message>
<source>Plains: fraction of upland across the window</source>
<translation>평야: 창을 가로지르는 산지 비율</translation>
</message>
<message>
<source>The window grows until this fraction of it, across the plain, is upland.</source>
<translation>평야를 가로지르는 방향으로 창의 이 비율이 산지가 될 때까지 창이 커집니다.</translation>
</message>
<message>
<source>Plains: thickness of the centre line (pixels)</source>
<translation>평야: 중심선 두께(픽셀)</translation>
</message>
<message>
<source>The two sides of a centre pixel must differ by less than this.</source>
<translation>중심 픽셀 양쪽의 차이가 이보다 작아야 합니다.</translation>
</message>
<message>
<source>Plains: largest window (pixels)</source>
<translation>평야: 최대 창 크기(픽셀)</translation>
</message>
<message>
<source>Plains up to half this odd size in width get a centre line.</source>
<translation>폭이 이 크기(홀수)의 절반 이하인 평야에 중심선을 만듭니다.</translation>
</message>
<message>
<source>Alluvium: brightest percentage (%)</source>
<translation>충적층: 가장 밝은 비율(%)</translation>
</message>
<message>
<source>The threshold cuts off this percentage of a normal distribution.</source>
<translation>정규분포에서 이 비율을 잘라 내는 값을 임계값으로 씁니다.</translation>
</message>
<message>
<source>Alluvium: threshold (the band's units)</source>
<translation>충적층: 임계값(밴드 단위)</translation>
</message>
<message>
<source>If set, it is used in place of the brightest percentage.</source>
<translation>지정하면 가장 밝은 비율 대신 씁니다.</translation>
</message>
<message>
<source>Alluvium: median window (pixels)</source>
<translation>충적층: 중앙값 필터 창 크기(픽셀)</translation>
</message>
<message>
<source>An odd size. Patches under half this width vanish.</source>
<translation>홀수입니다. 폭이 이 값의 절반 미만인 조각은 사라집니다.</translation>
</message>
<message>
<source>Hough: longest break in a line (pixels)</source>
<translation>허프: 선 안의 최대 끊김(픽셀)</translation>
</message>
<message>
<source>A longer break ends the line, until merging.</source>
<translation>이보다 길게 끊기면 병합 전까지는 선이 거기서 끝납니다.</translation>
</message>
<message>
<source>Hough: strike tolerance (degrees)</source>
<translation>허프: 주향 허용 오차(도)</translation>
</message>
<message>
<source>An element votes only for lines this close to its own strike.</source>
<translation>각 요소는 자신의 주향과 차이가 이 값 이내인 선에만 투표합니다.</translation>
</message>
<message>
<source>Hough: minimum filled fraction</source>
<translation>허프: 최소 채움 비율</translation>
</message>
<message>
<source>The fraction of a line's length that must lie on elements.</source>
<translation>선의 길이 중 요소 위에 놓여야 하는 비율입니다.</translation>
</message>
<message>
<source>Hough: minimum significance</source>
<translation>허프: 최소 유의성</translation>
</message>
<message>
<source>Higher values reject more chance alignments, and more short lines.</source>
<translation>값이 클수록 우연한 배열이 많이 걸러지지만 짧은 선도 함께 빠집니다.</translation>
</message>
<message>
<source>ALEHHT: smallest sub-image (pixels)</source>
<translation>ALEHHT: 최소 소영상(픽셀)</translation>
</message>
<message>
<source>The size of the lowest level's sub-images, which overlap by half.</source>
<translation>최하위 단계의 소영상 크기입니다. 소영상은 절반씩 겹칩니다.</translation>
</message>
<message>
<source>ALEHHT: angle step (degrees)</source>
<translation>ALEHHT: 각도 간격(도)</translation>
</message>
<message>
<source>The accumulator's cell at the lowest level.</source>
<translation>최하위 단계의 누적 배열 셀 크기입니다.</translation>
</message>
<message>
<source>ALEHHT: minimum votes</source>
<translation>ALEHHT: 최소 득표수</translation>
</message>
<message>
<source>The elements that a segment of the lowest level needs.</source>
<translation>최하위 단계의 선분에 필요한 요소 개수입니다.</translation>
</message>
<message>
<source>ALEHHT: joining angle (degrees)</source>
<translation>ALEHHT: 연결 각도(도)</translation>
</message>
<message>
<source>Segments that differ by less are joined at the next level.</source>
<translation>방향 차이가 이보다 작은 선분을 다음 단계에서 연결합니다.</translation>
</message>
<message>
<source>ALEHHT: joining offset (pixels)</source>
<translation>ALEHHT: 연결 오프셋(픽셀)</translation>
</message>
<message>
<source>Segments that lie closer are joined at the next level.</source>
<translation>이보다 가까운 선분을 다음 단계에서 연결합니다.</translation>
</message>
<message>
<source>ALEGHT: droh, the accumulator's cell (pixels)</source>
<translation>ALEGHT: 누적 배열 셀 크기 droh(픽셀)</translation>
</message>
<message>
<source>Leave it unset to follow the rotation angle, which favours no strike. The paper uses 1.5 to 1.7.</source>
<translation>비워 두면 회전각에 맞추므로 특정 주향에 치우치지 않습니다. 논문에서는 1.5~1.7을 씁니다.</translation>
</message>
<message>
<source>ALEGHT: rotation step (degrees)</source>
<translation>ALEGHT: 회전 간격(도)</translation>
</message>
<message>
<source>Smaller steps are slower and follow long lines better.</source>
<translation>간격이 작을수록 느리지만 긴 선을 더 잘 따라갑니다.</translation>
</message>
<message>
<source>ALEGHT: shortest run (pixels)</source>
<translation>ALEGHT: 최단 구간(픽셀)</translation>
</message>
<message>
<source>Shorter runs are not read from the accumulator.</source>
<translation>이보다 짧은 구간은 누적 배열에서 읽지 않습니다.</translation>
</message>
<message>
<source>ALEGHT: joining offset (pixels)</source>
<translation>ALEGHT: 연결 오프셋(픽셀)</translation>
</message>
<message>
<source>Runs that lie closer are merged within each rotation.</source>
<translation>각 회전에서 이보다 가까운 구간을 병합합니다.</translation>
</message>
<message>
<source>Merging: δβ, angle (degrees)</source>
<translation>병합: 각도 δβ(도)</translation>
</message>
<message>
<source>Merging: offset (pixels)</source>
<translation>병합: 오프셋(픽셀)</translation>
</message>
<message>
<source>Merging: gap (pixels)</source>
<translation>병합: 간격(픽셀)</translation>
</message>
<message>
<source>Absorption depth and position</source>
<translation>흡광 깊이와 위치</translation>
</message>
<message>
<source>Measures the deepest absorption between two wavelengths, with the continuum removed. Calcite's lies at 2333-2340 nm, and dolomite's at 2312-2322 nm.</source>
<translation>연속체를 제거한 뒤 두 파장 사이에서 가장 깊은 흡광을 측정합니다. 방해석의 흡광은 2333-2340 nm에, 백운석의 흡광은 2312-2322 nm에 있습니다.</translation>
</message>
<message>
<source>Speckled: run "MNF denoise" first, or raise the minimum depth. For clays use 2120 to 2250 nm.</source>
<translation>얼룩이 많으면 "MNF 잡음 제거"를 먼저 실행하거나 최소 깊이를 높이세요. 점토에는 2120~2250 nm를 쓰세요.</translation>
</message>
<message>
<source>continuum removal, band depth, minimum wavelength, calcite, dolomite, clay, hyperspectral</source>
<translation>continuum removal, band depth, minimum wavelength, calcite, dolomite, clay, hyperspectral, 연속체 제거, 흡광 깊이, 흡수 깊이, 흡광 파장, 방해석, 백운석, 점토, 초다분광, 초분광</translation>
</message>
<message>
<source>A shoulder of the absorption.</source>
<translation>흡광대의 한쪽 어깨입니다.</translation>
</message>
<message>
<source>From wavelength (nm)</source>
<translation>시작 파장(nm)</translation>
</message>
<message>
<source>To wavelength (nm)</source>
<translation>끝 파장(nm)</translation>
</message>
<message>
<source>Minimum depth</source>
<translation>최소 깊이</translation>
</message>
<message>
<source>A shallower one gets no position.</source>
<translation>이보다 얕은 흡광은 위치를 구하지 않습니다.</translation>
</message>
<message>
<source>Absorption depth</source>
<translation>흡광 깊이</translation>
</message>
<message>
<source>Absorption position (nm)</source>
<translation>흡광 위치(nm)</translation>
</message>
<message>
<source>Geological band ratio</source>
<translation>지질 밴드 비율</translation>
</message>
<message>
<source>Maps iron, clay, carbonate or quartz with a published band ratio. It finds the bands by wavelength and applies the product's gains and offsets. High values mean more of the mineral.</source>
<translation>문헌의 밴드 비율로 철, 점토, 탄산염 또는 석영의 분포를 나타냅니다. 밴드를 파장으로 찾고 제품의 이득과 오프셋을 적용합니다. 값이 클수록 그 광물이 많습니다.</translation>
</message>
<message>
<source>Relief still shows: subtract the haze. Vegetation is high in the clay ratio too, so use a dry season. A ratio compares places in one scene, and does not identify a mineral.</source>
<translation>지형 음영이 남으면 연무를 차감하세요. 식생도 점토 비율이 높으므로 건기 영상을 쓰세요. 비율은 한 영상 안의 장소를 비교할 뿐 광물을 동정하지 않습니다.</translation>
</message>
<message>
<source>band ratio, index, ferric iron, ferrous iron, clay, carbonate, alteration, Landsat, Sentinel-2, ASTER</source>
<translation>밴드 비율, 지수, 3가 철, 2가 철, 점토, 탄산염, 변질, band ratio, index, ferric iron, ferrous iron, clay, carbonate, alteration, Landsat, Sentinel-2, ASTER</translation>
</message>
<message>
<source>NIR is near 835 nm, SWIR1 near 1650 nm and SWIR2 near 2200 nm. Numbers are ASTER's bands.</source>
<translation>NIR은 835 nm, SWIR1은 1650 nm, SWIR2는 2200 nm 부근입니다. 숫자는 ASTER의 밴드 번호입니다.</translation>
</message>
<message>
<source>Ratio</source>
<translation>비율</translation>
</message>
<message>
<source>Band ratio</source>
<translation>밴드 비율</translation>
</message>
<message>
<source>Unset, all good bands are used. For carbonates and clays use 2020 to 2400 nm.</source>
<translation>비워 두면 정상 밴드를 모두 씁니다. 탄산염과 점토광물에는 2020~2400 nm를 쓰십시오.</translation>
</message>
<message>
<source>Decorrelation stretch</source>
<translation>비상관 스트레치</translation>
</message>
<message>
<source>Exaggerates the colour differences between three bands, and keeps their hues. Rocks that look alike in a plain composite get different colours.</source>
<translation>세 밴드 사이의 색 차이를 강조하되 색상은 유지합니다. 보통의 합성에서 비슷해 보이는 암석이 서로 다른 색이 됩니다.</translation>
</message>
<message>
<source>Noise and stripes are exaggerated too: choose bands that lie further apart. The colours depend on the area, so leave out water, snow and cloud.</source>
<translation>잡음과 줄무늬도 강조되므로 파장이 더 떨어진 밴드를 고르세요. 색은 영역에 따라 달라지므로 수계, 눈, 구름을 제외하세요.</translation>
</message>
<message>
<source>decorrelation stretch, DCS, colour enhancement, lithology, Landsat, Sentinel-2, ASTER</source>
<translation>비상관 스트레치, 색 강조, 암상, decorrelation stretch, DCS, colour enhancement, lithology, Landsat, Sentinel-2, ASTER</translation>
</message>
<message>
<source>Red, green and blue, in this order. Unset, three are chosen by wavelength.</source>
<translation>적색, 녹색, 청색 순서입니다. 비워 두면 파장으로 세 개를 고릅니다.</translation>
</message>
<message>
<source>Extract end-members</source>
<translation>엔드멤버 추출</translation>
</message>
<message>
<source>Finds the spectra of the scene's purest materials, and where they lie. Each is named after the most similar library mineral. The spectra are a target file for the detectors, and the points can be their target features.</source>
<translation>영상에서 가장 순수한 물질의 스펙트럼과 위치를 찾습니다. 각각에 가장 비슷한 라이브러리 광물의 이름을 붙입니다. 스펙트럼은 탐지 도구의 대상 파일로, 점은 대상 객체로 쓸 수 있습니다.</translation>
</message>
<message>
<source>A material is missing: ask for more end-members, or narrow the wavelengths. A jagged spectrum from one pixel is noise. To choose by eye, use the n-dimensional view.</source>
<translation>빠진 물질이 있으면 엔드멤버 개수를 늘리거나 파장 범위를 좁히십시오. 픽셀 하나에서 나온 들쭉날쭉한 스펙트럼은 잡음입니다. 직접 보고 고르려면 "n차원 보기"를 쓰십시오.</translation>
</message>
<message>
<source>end-member, endmember, pure pixels, PPI, spectra, hyperspectral</source>
<translation>end-member, endmember, pure pixels, PPI, spectra, hyperspectral, 엔드멤버, 단성분, 순수 픽셀, 스펙트럼, 초다분광, 초분광</translation>
</message>
<message>
<source>Number of end-members</source>
<translation>엔드멤버 개수</translation>
</message>
<message>
<source>The materials you expect, and one for shade.</source>
<translation>예상하는 물질의 수에 그늘 몫으로 하나를 더합니다.</translation>
</message>
<message>
<source>Most pixels in an end-member</source>
<translation>엔드멤버당 최대 픽셀 수</translation>
</message>
<message>
<source>Averaging more lowers the noise, and the purity.</source>
<translation>많이 평균할수록 잡음이 줄지만 순도도 낮아집니다.</translation>
</message>
<message>
<source>End-member spectra</source>
<translation>엔드멤버 스펙트럼</translation>
</message>
<message>
<source>Pure pixels</source>
<translation>순수 픽셀</translation>
</message>
<message>
<source>Plot of the spectra</source>
<translation>스펙트럼 그래프</translation>
</message>
<message>
<source>Page for the results viewer</source>
<translation>결과 뷰어용 페이지</translation>
</message>
<message>
<source>Geological colour composite</source>
<translation>지질 컬러 합성</translation>
</message>
<message>
<source>Shows three bands or band ratios as red, green and blue, so that rock types differ in colour. It finds the bands by wavelength and applies the product's gains and offsets.</source>
<translation>세 밴드 또는 밴드 비율을 적색, 녹색, 청색으로 표시하여 암상이 색으로 구분되게 합니다. 밴드를 파장으로 찾고 제품의 이득과 오프셋을 적용합니다.</translation>
</message>
<message>
<source>Dull colours: try "Decorrelation stretch". Relief still shows in a ratio composite: subtract the haze.</source>
<translation>색이 흐리면 "비상관 스트레치"를 써 보세요. 비율 합성에 지형 음영이 남으면 연무를 차감하세요.</translation>
</message>
<message>
<source>false colour, RGB, ratio composite, Sultan, alteration, lithology, Landsat, Sentinel-2, ASTER</source>
<translation>위색 합성, 비율 합성, 변질, 암상, false colour, RGB, ratio composite, Sultan, alteration, lithology, Landsat, Sentinel-2, ASTER</translation>
</message>
<message>
<source>Composite</source>
<translation>합성</translation>
</message>
<message>
<source>Each lists its red, green and blue.</source>
<translation>각 항목은 적색, 녹색, 청색 순서입니다.</translation>
</message>
<message>
<source>Colour composite</source>
<translation>컬러 합성</translation>
</message>
<message>
<source>A Landsat, Sentinel-2 or ASTER product, a stack of its bands, or a hyperspectral cube.</source>
<translation>Landsat, Sentinel-2, ASTER 제품이나 그 밴드 스택, 또는 초분광 큐브입니다.</translation>
</message>
<message>
<source>Leaves out what the product's own mask marks as cloud or cloud shadow.</source>
<translation>제품의 자체 마스크가 구름이나 구름 그림자로 표시한 곳을 제외합니다.</translation>
</message>
<message>
<source>Mask clouds</source>
<translation>구름 마스크 적용</translation>
</message>
<message>
<source>Bands</source>
<translation>밴드</translation>
</message>
<message>
<source>Dark-object subtraction. Turn it on for Level-1 products and digital numbers with shadow or water.</source>
<translation>암체 차감입니다. 그림자나 수계가 있는 Level-1 제품과 DN 값에는 켜세요.</translation>
</message>
<message>
<source>Subtract haze</source>
<translation>연무 차감</translation>
</message>
<message>
<source>Limestone potential index</source>
<translation>석회암 잠재지수</translation>
</message>
<message>
<source>Highlights the carbonate absorption as (R2102 − R2335) × (R2365 − R2335), on reflectance from 0 to 1. It is 0 where 2335 nm is not the lowest of the three.</source>
<translation>0~1의 반사도에서 (R2102 − R2335) × (R2365 − R2335) 식으로 탄산염의 흡광을 강조합니다. 세 파장 중 2335 nm가 가장 낮지 않은 곳은 0입니다.</translation>
</message>
<message>
<source>Speckled: run "MNF denoise" first. Epidote and chlorite score high too; "Map limestone" rejects them.</source>
<translation>반점 잡음이 많으면 먼저 "MNF 잡음 제거"를 실행하십시오. 녹렴석과 녹니석도 값이 높게 나오며, "석회암 분포도 작성"은 이를 걸러 냅니다.</translation>
</message>
<message>
<source>limestone, carbonate, calcite, index, hyperspectral</source>
<translation>limestone, carbonate, calcite, index, hyperspectral, 석회암, 탄산염, 방해석, 지수, 초다분광, 초분광</translation>
</message>
<message>
<source>Radiance or reflectance that reaches 2365 nm.</source>
<translation>2365 nm까지 포함하는 복사휘도 또는 반사도입니다.</translation>
</message>
<message>
<source>Match histograms</source>
<translation>히스토그램 정합</translation>
</message>
<message>
<source>Gives one map the distribution of values of another, so that both can be compared in one colour scale. The order of its pixels from low to high stays the same.</source>
<translation>두 지도를 같은 색상 범위로 비교할 수 있도록 한 지도의 값 분포를 다른 지도에 맞춥니다. 픽셀 값의 크기 순서는 그대로입니다.</translation>
</message>
<message>
<source>Use maps of the same area and mask. The result is for comparing by eye: it is no abundance.</source>
<translation>구역과 마스크가 같은 지도를 쓰십시오. 결과는 육안 비교용이며 함량이 아닙니다.</translation>
</message>
<message>
<source>histogram matching, compare, stretch, index, abundance</source>
<translation>histogram matching, compare, stretch, index, abundance, 히스토그램 정합, 비교, 스트레치, 지수, 함량</translation>
</message>
<message>
<source>Unset, the first band.</source>
<translation>비워 두면 첫 번째 밴드를 씁니다.</translation>
</message>
<message>
<source>Reference band</source>
<translation>기준 밴드</translation>
</message>
<message>
<source>Map to change</source>
<translation>변환할 지도</translation>
</message>
<message>
<source>Such as the limestone potential index.</source>
<translation>예: 석회암 잠재지수.</translation>
</message>
<message>
<source>Reference map</source>
<translation>기준 지도</translation>
</message>
<message>
<source>Such as a matched filter's score.</source>
<translation>예: 정합 필터링 점수.</translation>
</message>
<message>
<source>Matched map</source>
<translation>정합된 지도</translation>
</message>
<message>
<source>Matched filter (MTMF)</source>
<translation>정합 필터링(MTMF)</translation>
</message>
<message>
<source>Estimates how much of a target each pixel holds: 1 on the target, 0 on the scene's mean. Infeasibility is about 1 for a true mixture, and higher for a false alarm.</source>
<translation>각 픽셀에 대상이 얼마나 들어 있는지 추정합니다. 대상에서는 1, 영상 평균에서는 0입니다. 부적합도는 실제 혼합이면 약 1이고 오탐지이면 더 높습니다.</translation>
</message>
<message>
<source>Narrow the wavelengths to the target's absorptions, or take the target from the map. The target must be rare in the scene, and the cube not denoised.</source>
<translation>파장 범위를 대상의 흡광대로 좁히거나 대상을 지도에서 고르십시오. 대상은 영상 안에서 드물어야 하고, 큐브는 잡음을 제거하지 않은 것이어야 합니다.</translation>
</message>
<message>
<source>matched filter, MTMF, partial unmixing, abundance, target detection, hyperspectral</source>
<translation>matched filter, MTMF, partial unmixing, abundance, target detection, hyperspectral, 정합 필터링, 정합 필터, 부분 분광혼합 분석, 함량, 대상 탐지, 초다분광, 초분광</translation>
</message>
<message>
<source>Reflectance or radiance. With target features, MNF components work too.</source>
<translation>반사도 또는 복사휘도입니다. 대상 객체를 쓰면 MNF 성분도 됩니다.</translation>
</message>
<message>
<source>Adapt a library target to the scene</source>
<translation>라이브러리 대상을 영상에 맞추기</translation>
</message>
<message>
<source>If the library spectrum would score near 0, the most similar pixels are used in its place.</source>
<translation>라이브러리 스펙트럼의 점수가 0에 가까우면 가장 비슷한 픽셀들을 대신 씁니다.</translation>
</message>
<message>
<source>Matched filter score</source>
<translation>정합 필터링 점수</translation>
</message>
<message>
<source>Infeasibility</source>
<translation>부적합도</translation>
</message>
<message>
<source>MNF denoise</source>
<translation>MNF 잡음 제거</translation>
</message>
<message>
<source>Removes noise from a cube by keeping only its first MNF components. The units stay the same.</source>
<translation>앞쪽 MNF 성분만 남겨 큐브의 잡음을 제거합니다. 단위는 그대로입니다.</translation>
</message>
<message>
<source>If a rare mineral fades, keep more components. Run the matched filter on the original cube, not on this one.</source>
<translation>드문 광물이 흐려지면 성분을 더 남기십시오. 정합 필터링은 이 결과가 아닌 원본 큐브에 실행하십시오.</translation>
</message>
<message>
<source>MNF, minimum noise fraction, noise, smooth, hyperspectral</source>
<translation>MNF, minimum noise fraction, noise, smooth, hyperspectral, 최소 잡음 비율, 잡음, 노이즈, 평활화, 초다분광, 초분광</translation>
</message>
<message>
<source>Denoised cube</source>
<translation>잡음을 제거한 큐브</translation>
</message>
<message>
<source>MNF forward</source>
<translation>MNF 순변환</translation>
</message>
<message>
<source>Turns a cube into components ordered from the clearest to the noisiest. Keep the transform to go back.</source>
<translation>큐브를 가장 깨끗한 것부터 잡음이 가장 많은 것까지 차례로 정렬된 성분으로 바꿉니다. 되돌리려면 변환 파일을 보관하십시오.</translation>
</message>
<message>
<source>If the first components show stripes or water, repair or mask those first, or narrow the wavelengths.</source>
<translation>앞쪽 성분에 줄무늬나 수계가 보이면 먼저 복구하거나 마스크로 가리십시오. 파장 범위를 좁혀도 됩니다.</translation>
</message>
<message>
<source>MNF, minimum noise fraction, PCA, eigenvalue, hyperspectral</source>
<translation>MNF, minimum noise fraction, PCA, eigenvalue, hyperspectral, 최소 잡음 비율, 주성분 분석, 고윳값, 초다분광, 초분광</translation>
</message>
<message>
<source>MNF components</source>
<translation>MNF 성분</translation>
</message>
<message>
<source>Components to keep</source>
<translation>남길 성분 수</translation>
</message>
<message>
<source>Best with water, vegetation and snow masked.</source>
<translation>수계, 식생, 눈을 가린 큐브가 가장 좋습니다.</translation>
</message>
<message>
<source>Unset, those above the noise. The paper keeps 6.</source>
<translation>비워 두면 잡음보다 큰 성분을 남깁니다. 논문은 6개를 남깁니다.</translation>
</message>
<message>
<source>Eigenvalue plot</source>
<translation>고윳값 그래프</translation>
</message>
<message>
<source>MNF transform</source>
<translation>MNF 변환 파일</translation>
</message>
<message>
<source>Number of components kept</source>
<translation>남긴 성분 수</translation>
</message>
<message>
<source>MNF inverse</source>
<translation>MNF 역변환</translation>
</message>
<message>
<source>Turns MNF components back into the bands of the cube.</source>
<translation>MNF 성분을 큐브의 밴드로 되돌립니다.</translation>
</message>
<message>
<source>Still noisy: keep fewer components. Absorptions fade: keep more.</source>
<translation>잡음이 여전하면 성분을 덜 남기고, 흡광이 흐려지면 더 남기십시오.</translation>
</message>
<message>
<source>MNF, minimum noise fraction, inverse, hyperspectral</source>
<translation>MNF, minimum noise fraction, inverse, hyperspectral, 최소 잡음 비율, 역변환, 초다분광, 초분광</translation>
</message>
<message>
<source>From "MNF forward".</source>
<translation>"MNF 순변환"의 산출물입니다.</translation>
</message>
<message>
<source>Unset, all that the raster holds.</source>
<translation>비워 두면 래스터의 모든 성분을 씁니다.</translation>
</message>
<message>
<source>n-dimensional view</source>
<translation>n차원 보기</translation>
</message>
<message>
<source>Makes a page on which the purest pixels rotate as a cloud. Open it in a web browser, select a corner, check its spectra and save them as a target file. It needs no internet.</source>
<translation>가장 순수한 픽셀이 점 구름으로 회전하는 페이지를 만듭니다. 웹 브라우저에서 열어 꼭짓점을 선택하고, 스펙트럼을 확인한 뒤 대상 파일로 저장하십시오. 인터넷은 필요 없습니다.</translation>
</message>
<message>
<source>A round cloud with no corners: hide the last components on the page, or narrow the wavelengths.</source>
<translation>점 구름이 꼭짓점 없이 둥글면 페이지에서 뒤쪽 성분을 숨기거나 파장 범위를 좁히십시오.</translation>
</message>
<message>
<source>n-D visualizer, end-member, scatter plot, PPI, target, hyperspectral</source>
<translation>n-D visualizer, end-member, scatter plot, PPI, target, hyperspectral, n차원 시각화, 엔드멤버, 산점도, 대상, 초다분광, 초분광</translation>
</message>
<message>
<source>Pixels shown</source>
<translation>표시할 픽셀 수</translation>
</message>
<message>
<source>Fewer make a smaller page.</source>
<translation>적을수록 페이지 용량이 작아집니다.</translation>
</message>
<message>
<source>Pixel purity index (PPI)</source>
<translation>픽셀 순도 지수(PPI)</translation>
</message>
<message>
<source>Finds the least mixed pixels. It projects the spectra on many random directions, and counts how often each pixel has the largest or smallest value.</source>
<translation>가장 덜 혼합된 픽셀을 찾습니다. 스펙트럼을 여러 임의 방향에 투영하고, 각 픽셀이 최댓값이나 최솟값이 되는 횟수를 셉니다.</translation>
</message>
<message>
<source>Too few pixels: raise the threshold to 2 or 3. Only clouds, water or bad pixels: mask them, or narrow the wavelengths.</source>
<translation>픽셀이 너무 적으면 임계값을 2나 3으로 높이십시오. 구름, 수계, 불량 픽셀만 나오면 마스크로 가리거나 파장 범위를 좁히십시오.</translation>
</message>
<message>
<source>PPI, pixel purity, end-member, hyperspectral</source>
<translation>PPI, pixel purity, end-member, hyperspectral, 픽셀 순도, 화소 순도, 엔드멤버, 초다분광, 초분광</translation>
</message>
<message>
<source>Threshold (standard deviations of the noise)</source>
<translation>임계값(잡음의 표준편차)</translation>
</message>
<message>
<source>Pixels this near an extreme count too. With 0, only the extreme pixel counts.</source>
<translation>극값에서 이 거리 안의 픽셀도 셉니다. 0이면 극값인 픽셀만 셉니다.</translation>
</message>
<message>
<source>Apply MNF first</source>
<translation>먼저 MNF 적용</translation>
</message>
<message>
<source>Off, the bands are projected as they are, and the threshold is in their units.</source>
<translation>끄면 밴드를 그대로 투영하며, 임계값도 밴드의 단위를 따릅니다.</translation>
</message>
<message>
<source>Pixel purity index</source>
<translation>픽셀 순도 지수</translation>
</message>
<message>
<source>Polygons above a threshold</source>
<translation>임계값 초과 구역 폴리곤화</translation>
</message>
<message>
<source>Outlines where a map is above a threshold. Areas are square metres on the ground, whatever the CRS.</source>
<translation>지도에서 임계값을 넘는 구역의 외곽선을 만듭니다. 면적은 좌표계와 상관없이 지상의 제곱미터입니다.</translation>
</message>
<message>
<source>Many specks: raise the minimum area. Bodies in pieces: lower the threshold.</source>
<translation>작은 조각이 많으면 최소 면적을 높이십시오. 암체가 조각나면 임계값을 낮추십시오.</translation>
</message>
<message>
<source>polygonize, vectorize, threshold, area, outcrop</source>
<translation>polygonize, vectorize, threshold, area, outcrop, 폴리곤화, 벡터화, 임계값, 면적, 노두</translation>
</message>
<message>
<source>Threshold</source>
<translation>임계값</translation>
</message>
<message>
<source>In the map's own units.</source>
<translation>지도 값과 같은 단위입니다.</translation>
</message>
<message>
<source>Such as an abundance or an index.</source>
<translation>예: 함량 또는 지수.</translation>
</message>
<message>
<source>Minimum area (m²)</source>
<translation>최소 면적(m²)</translation>
</message>
<message>
<source>Smaller polygons are left out.</source>
<translation>이보다 작은 폴리곤은 뺍니다.</translation>
</message>
<message>
<source>Areas above the threshold</source>
<translation>임계값 초과 구역</translation>
</message>
<message>
<source>Number of polygons</source>
<translation>폴리곤 개수</translation>
</message>
<message>
<source>Total area (m²)</source>
<translation>총면적(m²)</translation>
</message>
<message>
<source>Principal components (PCA)</source>
<translation>주성분 분석(PCA)</translation>
</message>
<message>
<source>Turns the bands into uncorrelated components, ordered by variance. The first is mostly brightness and relief; later ones show rock types. The loadings say which bands make each component.</source>
<translation>밴드를 서로 상관이 없는 성분으로 바꾸어 분산이 큰 순서로 놓습니다. 첫 성분은 주로 밝기와 지형이고, 뒤의 성분에 암상이 나타납니다. 적재량은 각 성분을 이루는 밴드를 알려 줍니다.</translation>
</message>
<message>
<source>Water, snow or vegetation take the first components: leave them out with an extent or a mask layer. To find clay, choose only the blue, NIR, SWIR1 and SWIR2 bands, and look at the last component.</source>
<translation>수계, 눈, 식생이 앞쪽 성분을 차지하면 범위나 마스크 레이어로 제외하세요. 점토를 찾으려면 청색, NIR, SWIR1, SWIR2 밴드만 고르고 마지막 성분을 보세요.</translation>
</message>
<message>
<source>PCA, principal components, loadings, eigenvectors, Crosta, Landsat, Sentinel-2, ASTER</source>
<translation>주성분, 적재량, 고유벡터, PCA, principal components, loadings, eigenvectors, Crosta, Landsat, Sentinel-2, ASTER</translation>
</message>
<message>
<source>Unset, all good bands except the thermal ones.</source>
<translation>비워 두면 열적외 밴드를 뺀 모든 정상 밴드를 씁니다.</translation>
</message>
<message>
<source>Unset, as many as there are bands.</source>
<translation>비워 두면 밴드 수만큼 남깁니다.</translation>
</message>
<message>
<source>Standardise the bands</source>
<translation>밴드 표준화</translation>
</message>
<message>
<source>Uses the correlation matrix, so that each band counts the same. Off uses the covariance matrix.</source>
<translation>상관 행렬을 써서 모든 밴드의 비중을 같게 합니다. 끄면 공분산 행렬을 씁니다.</translation>
</message>
<message>
<source>Principal components</source>
<translation>주성분</translation>
</message>
<message>
<source>Loadings</source>
<translation>적재량</translation>
</message>
<message>
<source>Unset, all good bands are searched. For carbonates and clays use 2000 to 2400 nm.</source>
<translation>비워 두면 정상 밴드를 모두 탐색합니다. 탄산염과 점토광물에는 2000~2400 nm를 쓰십시오.</translation>
</message>
<message>
<source>Cube or MNF raster</source>
<translation>큐브 또는 MNF 래스터</translation>
</message>
<message>
<source>Only if the input is an MNF raster: the cube that it was computed from, for the spectra.</source>
<translation>입력이 MNF 래스터일 때만 필요합니다. 스펙트럼을 가져올 원래 큐브입니다.</translation>
</message>
<message>
<source>Original cube</source>
<translation>원본 큐브</translation>
</message>
<message>
<source>Unset, those above the noise, up to 10.</source>
<translation>비워 두면 잡음보다 뚜렷한 성분을 10개까지 씁니다.</translation>
</message>
<message>
<source>Projections</source>
<translation>투영 횟수</translation>
</message>
<message>
<source>More find more corners, and take longer.</source>
<translation>많을수록 꼭짓점을 더 많이 찾지만 오래 걸립니다.</translation>
</message>
<message>
<source>Another seed gives other projections.</source>
<translation>시드를 바꾸면 투영 방향이 달라집니다.</translation>
</message>
<message>
<source>Spectral angle (SAM)</source>
<translation>분광각(SAM)</translation>
</message>
<message>
<source>Measures the angle between each spectrum and a target, in radians. Smaller is more similar.</source>
<translation>각 스펙트럼과 대상 사이의 각도를 라디안으로 잽니다. 작을수록 비슷합니다.</translation>
</message>
<message>
<source>Narrow the wavelengths to the target's absorptions. For mixed pixels use the matched filter.</source>
<translation>파장 범위를 대상의 흡광대로 좁히십시오. 혼합 픽셀에는 정합 필터링을 쓰십시오.</translation>
</message>
<message>
<source>SAM, spectral angle mapper, similarity, target detection, hyperspectral</source>
<translation>SAM, spectral angle mapper, similarity, target detection, hyperspectral, 분광각, 유사도, 대상 탐지, 초다분광, 초분광</translation>
</message>
<message>
<source>Reflectance or radiance.</source>
<translation>반사도 또는 복사휘도입니다.</translation>
</message>
<message>
<source>Spectral angle</source>
<translation>분광각</translation>
</message>
<message>
<source>Target mineral</source>
<translation>대상 광물</translation>
</message>
<message>
<source>A USGS spectrum, used unless features or a file are set.</source>
<translation>USGS 스펙트럼이며, 객체나 파일을 지정하지 않았을 때 씁니다.</translation>
</message>
<message>
<source>Or target features</source>
<translation>또는 대상 객체</translation>
</message>
<message>
<source>Points or polygons on the material; their pixels are averaged. "Selected features only" works too.</source>
<translation>해당 물질 위의 포인트나 폴리곤이며, 그 픽셀을 평균합니다. "선택한 객체만"도 쓸 수 있습니다.</translation>
</message>
<message>
<source>Or target file</source>
<translation>또는 대상 파일</translation>
</message>
<message>
<source>A CSV, an ENVI library, or a USGS, ASTER or ECOSTRESS text file, in nm or µm.</source>
<translation>CSV, ENVI 라이브러리 또는 USGS, ASTER, ECOSTRESS 텍스트 파일이며 단위는 nm 또는 µm입니다.</translation>
</message>
<message>
<source>Name in the target file</source>
<translation>대상 파일 안의 이름</translation>
</message>
<message>
<source>Needed if the file holds several spectra. Part of the name is enough.</source>
<translation>파일에 스펙트럼이 여러 개일 때 필요합니다. 이름의 일부만 써도 됩니다.</translation>
</message>
<message>
<source>Create sample data</source>
<translation>예제 데이터 만들기</translation>
</message>
<message>
<source>Writes small data on which to try every tool, a model that goes from a DEM to a figure, and a model of each paper's workflow. The Jacksboro DEM is real, from the USGS; everything called "synthetic" is computed. Start with "Lineaments from DEM" on the Jacksboro DEM.</source>
<translation>모든 도구를 시험할 작은 데이터, DEM에서 그림까지 만드는 모델, 각 논문의 작업 흐름 모델을 만듭니다. Jacksboro DEM은 USGS의 실제 자료이고, "합성"이라고 된 것은 모두 계산한 것입니다. Jacksboro DEM에 "DEM에서 선구조 추출"부터 실행해 보세요.</translation>
</message>
<message>
<source>Give each tool its layer: the synthetic scene for "Lineaments from satellite image" and, with the Jacksboro DEM, for "Terrain correction"; the synthetic cube for "Map limestone"; the synthetic roads for control points.</source>
<translation>도구마다 맞는 레이어를 주세요. "위성영상에서 선구조 추출"에는 합성 영상을, "지형보정"에는 합성 영상과 Jacksboro DEM을, "석회암 분포도 작성"에는 합성 큐브를, 기준점에는 합성 도로를 씁니다.</translation>
</message>
<message>
<source>sample, example, demo, tutorial, model, start</source>
<translation>sample, example, demo, tutorial, model, start, 예제, 샘플, 데모, 튜토리얼, 모델, 시작</translation>
</message>
<message>
<source>Add the layers to the project</source>
<translation>프로젝트에 레이어 추가</translation>
</message>
<message>
<source>They arrive named and styled.</source>
<translation>이름과 스타일이 지정된 채로 추가됩니다.</translation>
</message>
<message>
<source>Folder</source>
<translation>폴더</translation>
</message>
<message>
<source>Forest</source>
<translation>산림</translation>
</message>
<message>
<source>Grass</source>
<translation>초지</translation>
</message>
<message>
<source>Rock</source>
<translation>암석</translation>
</message>
<message>
<source>Synthetic terrain: true faults</source>
<translation>합성 지형: 참 단층</translation>
</message>
<message>
<source>Synthetic roads: map</source>
<translation>합성 도로: 지도</translation>
</message>
<message>
<source>Jacksboro DEM (real)</source>
<translation>Jacksboro DEM(실제)</translation>
</message>
<message>
<source>Synthetic scene of Jacksboro</source>
<translation>Jacksboro 합성 영상</translation>
</message>
<message>
<source>Synthetic scene: cover classes</source>
<translation>합성 영상: 피복 클래스</translation>
</message>
<message>
<source>Synthetic terrain: DEM</source>
<translation>합성 지형: DEM</translation>
</message>
<message>
<source>Synthetic terrain: image</source>
<translation>합성 지형: 영상</translation>
</message>
<message>
<source>Synthetic cube with a quarry</source>
<translation>채석장이 있는 합성 큐브</translation>
</message>
<message>
<source>Synthetic roads: image</source>
<translation>합성 도로: 영상</translation>
</message>
<message>
<source>Synthetic roads: shifted, turned copy</source>
<translation>합성 도로: 이동·회전한 사본</translation>
</message>
<message>
<source>Fractures from photo</source>
<translation>사진에서 단열 추출</translation>
</message>
<message>
<source>Maps the fractures or veins of a drone orthophoto or a photo of an outcrop in one step. Each is drawn once, from hairlines to open joints. Ends that abut are snapped, so that the network's topology can be measured. With no CRS, lengths are in pixels and north is the top of the photo.</source>
<translation>드론 정사영상이나 노두 사진에서 단열 또는 세맥을 한 번에 추출합니다. 미세 균열부터 열린 절리까지 각각 한 번만 그립니다. 맞닿는 끝점은 스냅하므로 단열망의 위상을 분석할 수 있습니다. 좌표계가 없으면 길이는 픽셀 단위이고 사진의 위쪽이 북쪽입니다.</translation>
</message>
<message>
<source>Missing hairlines: raise the sensitivity. Too much detail, or joints wider than 70 pixels: give a larger pixel size. Lines in plants or rubble: use the mask layer, under Advanced. Photos in even light work best.</source>
<translation>미세 균열이 빠지면 민감도를 높이세요. 너무 세밀하거나 절리 폭이 70픽셀을 넘으면 픽셀 크기를 키우세요. 식생이나 암설에 선이 생기면 고급 매개변수의 마스크 레이어를 사용하세요. 빛이 고른 사진이 가장 좋습니다.</translation>
</message>
<message>
<source>fracture, joint, vein, crack, outcrop, drone, UAV, orthophoto, photo, trace map</source>
<translation>fracture, joint, vein, crack, outcrop, drone, UAV, orthophoto, photo, trace map, 단열, 절리, 세맥, 균열, 노두, 드론, 정사영상, 사진, 단열 분포도</translation>
</message>
<message>
<source>Photo</source>
<translation>사진</translation>
</message>
<message>
<source>In colour or grey, with or without a CRS.</source>
<translation>컬러 또는 흑백 사진이며, 좌표계는 없어도 됩니다.</translation>
</message>
<message>
<source>Look for</source>
<translation>찾을 대상</translation>
</message>
<message>
<source>Open or stained fractures are darker than the rock. Quartz and calcite veins are brighter.</source>
<translation>열려 있거나 착색된 단열은 암석보다 어둡고, 석영맥과 방해석맥은 더 밝습니다.</translation>
</message>
<message>
<source>Dark fractures</source>
<translation>어두운 단열</translation>
</message>
<message>
<source>Bright veins</source>
<translation>밝은 세맥</translation>
</message>
<message>
<source>Leave it unset for 15 pixels.</source>
<translation>비워 두면 15픽셀로 정합니다.</translation>
</message>
<message>
<source>Working pixel size (m)</source>
<translation>작업 픽셀 크기(m)</translation>
</message>
<message>
<source>Reduces the photo first, which is faster and drops the finest cracks. With no CRS it is in pixels: 2 halves the photo. Leave it unset to use every pixel.</source>
<translation>먼저 사진을 축소합니다. 더 빠르지만 가장 가는 균열은 빠집니다. 좌표계가 없으면 픽셀 단위이며, 2는 사진을 절반으로 줄입니다. 비워 두면 모든 픽셀을 사용합니다.</translation>
</message>
<message>
<source>Leave it unset to use all colours.</source>
<translation>비워 두면 모든 색을 사용합니다.</translation>
</message>
<message>
<source>Fractures</source>
<translation>단열</translation>
</message>
<message>
<source>Number of fractures</source>
<translation>단열 개수</translation>
</message>
<message>
<source>Ground control points from roads</source>
<translation>도로에서 지상기준점 추출</translation>
</message>
<message>
<source>Finds road junctions and places each to a fraction of a pixel. The image needs no georeferencing. To pair the points with a map, use "Match control points".</source>
<translation>도로 교차점을 찾아 픽셀보다 정밀하게 위치를 정합니다. 영상이 지리참조되어 있지 않아도 됩니다. 점을 지도와 짝지으려면 "기준점 정합"을 쓰십시오.</translation>
</message>
<message>
<source>Few points, or points on kerbs and walls: give the line width, and say whether the roads are bright or dark. Too many: set the number to keep.</source>
<translation>점이 적거나 연석, 담장에 찍히면 선 폭을 입력하고 도로가 밝은지 어두운지 지정하십시오. 너무 많으면 남길 점 개수를 지정하십시오.</translation>
</message>
<message>
<source>GCP, ground control point, road, junction, crossing, georeference</source>
<translation>GCP, ground control point, road, junction, crossing, georeference, 지상기준점, 도로, 교차점, 분기점, 교차로, 지리참조, 기하보정</translation>
</message>
<message>
<source>Ground control points</source>
<translation>지상기준점</translation>
</message>
<message>
<source>Table of rows and columns</source>
<translation>행·열 좌표 테이블</translation>
</message>
<message>
<source>Number of points</source>
<translation>점 개수</translation>
</message>
<message>
<source>What to map</source>
<translation>추출 대상</translation>
</message>
<message>
<source>All lineaments give the hundreds of lines that a rose, a density map or a study of wells needs. The major faults are the same in both, and are drawn bolder. Only the learned method has this choice.</source>
<translation>모든 선구조를 선택하면 장미도, 밀도도, 관정 분석에 필요한 수백 개의 선을 얻습니다. 주요 단층은 두 경우에 같으며 더 굵게 표시됩니다. 학습형 방법에만 적용됩니다.</translation>
</message>
<message>
<source>Major faults only: for a fault map</source>
<translation>주요 단층만: 단층도 작성용</translation>
</message>
<message>
<source>All lineaments: for groundwater, exploration and fracture studies</source>
<translation>모든 선구조: 지하수, 탐사, 단열 연구용</translation>
</message>
<message>
<source>Higher values add fainter lines. Lower values keep only the surest.</source>
<translation>값을 높이면 희미한 선이 더해지고, 낮추면 가장 확실한 선만 남습니다.</translation>
</message>
<message>
<source>Sensitivity (0-100)</source>
<translation>민감도(0-100)</translation>
</message>
<message>
<source>Scale of interest (m)</source>
<translation>관심 규모(m)</translation>
</message>
<message>
<source>The width of the valleys and scarps to look for. Leave it unset for the finest that the data show.</source>
<translation>찾으려는 계곡과 단애의 폭입니다. 비워 두면 자료에서 보이는 가장 작은 규모를 씁니다.</translation>
</message>
<message>
<source>Leave it unset for about three times the scale of interest, or half of that for minor lineaments.</source>
<translation>비워 두면 관심 규모의 약 3배를 쓰며, 그 밖의 선구조에는 그 절반을 씁니다.</translation>
</message>
<message>
<source>Straightness: largest turn of a line (degrees)</source>
<translation>직선성: 선의 최대 방향 변화(도)</translation>
</message>
<message>
<source>A line that turns more is cut at its bends. If it is not set, the learned method allows {angle}° and the adaptive method has no limit.</source>
<translation>이보다 많이 휘는 선은 굽은 곳에서 나뉩니다. 설정하지 않으면 학습형 방법은 {angle}°까지 허용하고, 적응형 방법은 제한이 없습니다.</translation>
</message>
<message>
<source>Include ridges</source>
<translation>능선 포함</translation>
</message>
<message>
<source>Dykes and quartz veins form ridges.</source>
<translation>암맥과 석영맥은 능선을 이룹니다.</translation>
</message>
<message>
<source>Dask scheduler address</source>
<translation>Dask 스케줄러 주소</translation>
</message>
<message>
<source>Runs the tiles on a cluster whose workers see the same files. Needs Dask.</source>
<translation>워커들이 같은 파일에 접근할 수 있는 클러스터에서 타일을 처리합니다. Dask가 필요합니다.</translation>
</message>
<message>
<source>Dask: shared folder</source>
<translation>Dask: 공유 폴더</translation>
</message>
<message>
<source>For scratch files. Leave it unset to use the input's folder.</source>
<translation>임시 파일용입니다. 비워 두면 입력 파일의 폴더를 씁니다.</translation>
</message>
<message>
<source>Number of lineaments</source>
<translation>선구조 개수</translation>
</message>
<message>
<source>Lineaments from DEM</source>
<translation>DEM에서 선구조 추출</translation>
</message>
<message>
<source>Maps the lineaments of a DEM in one step: the major faults, and the straight valleys of fractured rock. It reads the surface itself, so no light direction favours any strike. Each line has its rank, kind and confidence, and each scarp its height and the direction it faces.</source>
<translation>DEM에서 주요 단층과 단열 암반의 직선 계곡을 한 번에 추출합니다. 지표면 자체를 분석하므로 조명 방향 때문에 특정 주향에 치우치지 않습니다. 각 선에는 등급, 종류, 신뢰도가, 단애에는 높이와 사면 방향도 기록됩니다.</translation>
</message>
<message>
<source>Too few lines or too many: change the sensitivity. Lines that are too short for your map's scale: raise the scale of interest. Give the heights themselves, not a hillshade.</source>
<translation>선이 너무 적거나 많으면 민감도를 바꾸세요. 지도 축척에 비해 선이 너무 짧으면 관심 규모를 높이세요. 음영기복도가 아닌 고도 자료를 입력하세요.</translation>
</message>
<message>
<source>lineament, fault, scarp, valley, fracture, DEM, DTM, lidar, SRTM</source>
<translation>lineament, fault, scarp, valley, fracture, DEM, DTM, lidar, SRTM, 선구조, 단층, 단애, 계곡, 단열, 수치표고모델, 라이다</translation>
</message>
<message>
<source>Heights, in any CRS.</source>
<translation>고도 자료. 좌표계는 무엇이든 됩니다.</translation>
</message>
<message>
<source>The learned method was trained on fault maps and on simulated fractured rock, and leaves out most ordinary drainage. The adaptive method draws every long valley and scarp.</source>
<translation>학습형 방법은 단층도와 모의 단열 암반으로 학습했으며 일반 수계는 대부분 제외합니다. 적응형 방법은 긴 계곡과 단애를 모두 그립니다.</translation>
</message>
<message>
<source>Learned (recommended)</source>
<translation>학습형(권장)</translation>
</message>
<message>
<source>Adaptive: every valley and scarp</source>
<translation>적응형: 모든 계곡과 단애</translation>
</message>
<message>
<source>Fault probability</source>
<translation>단층 확률</translation>
</message>
<message>
<source>Hillshade</source>
<translation>음영기복도</translation>
</message>
<message>
<source>Lineaments from satellite image</source>
<translation>위성영상에서 선구조 추출</translation>
</message>
<message>
<source>Maps the lineaments of a satellite scene in one step. Choose a stack, a single band or a Landsat MTL file. The sun comes from the scene's metadata, or you type its azimuth. Clouds, their shadows and open water are left out, and Landsat 7's scan gaps are bridged.</source>
<translation>위성영상의 선구조를 한 번에 추출합니다. 밴드 스택, 단일 밴드 또는 Landsat MTL 파일을 선택하십시오. 태양 위치는 영상의 메타데이터에서 읽으며, 방위각을 직접 입력해도 됩니다. 구름, 구름 그림자, 개방 수면은 제외하고 Landsat 7의 스캔 결손은 이어 줍니다.</translation>
</message>
<message>
<source>Too few lines: raise the sensitivity. Fields and roads in place of faults: raise the scale of interest. Ridges in place of valleys: check the sun's azimuth, or give a DEM. Scenes with a low sun and no snow work best. To change the constants of the 1998 methods, use the tools DSTA, ALEHHT and ALEGHT, or the model of Won et al. (1998).</source>
<translation>선이 너무 적으면 민감도를 높이십시오. 단층 대신 경지와 도로가 나오면 관심 규모를 키우십시오. 계곡 대신 능선이 나오면 태양 방위각을 확인하거나 DEM을 지정하십시오. 태양 고도가 낮고 눈이 없는 영상이 가장 좋습니다. 1998년 방법의 상수를 바꾸려면 DSTA, ALEHHT, ALEGHT 도구나 Won 등(1998)의 모델을 쓰십시오.</translation>
</message>
<message>
<source>lineament, fault, fracture, Landsat, Sentinel, DSTA, Hough, LINE</source>
<translation>lineament, fault, fracture, Landsat, Sentinel, DSTA, Hough, LINE, 선구조, 단층, 단열, 위성영상, 랜드샛, 센티넬, 허프</translation>
</message>
<message>
<source>1998: DSTA and ALEHHT</source>
<translation>1998: DSTA와 ALEHHT</translation>
</message>
<message>
<source>1998: DSTA and ALEGHT</source>
<translation>1998: DSTA와 ALEGHT</translation>
</message>
<message>
<source>1998: DSTA and both</source>
<translation>1998: DSTA와 두 변환 모두</translation>
</message>
<message>
<source>A stack, a single band, or a Landsat MTL file.</source>
<translation>밴드 스택, 단일 밴드 또는 Landsat MTL 파일입니다.</translation>
</message>
<message>
<source>It shows lineaments better than an image, so the learned method uses it wherever it has data.</source>
<translation>DEM은 영상보다 선구조를 잘 보여 주므로, 학습형 방법은 DEM에 자료가 있는 모든 곳에서 DEM을 사용합니다.</translation>
</message>
<message>
<source>The learned method leaves out most fields, roads and ordinary drainage. The adaptive method draws every long line. The others are those of Won et al. (1998), and ignore the sensitivity and the scale. To change their constants, use the tools DSTA, ALEHHT and ALEGHT.</source>
<translation>학습형 방법은 경지, 도로, 일반적인 수계를 대부분 제외합니다. 적응형 방법은 긴 선을 모두 그립니다. 나머지는 Won 등(1998)의 방법으로, 민감도와 관심 규모를 무시합니다. 그 상수를 바꾸려면 DSTA, ALEHHT, ALEGHT 도구를 쓰십시오.</translation>
</message>
<message>
<source>Stretched image</source>
<translation>대비를 늘린 영상</translation>
</message>
<message>
<source>Sun azimuth used</source>
<translation>사용한 태양 방위각</translation>
</message>
<message>
<source>Only the 1998 methods use these settings: {titles}.</source>
<translation>다음 설정은 1998 방법에서만 씁니다: {titles}.</translation>
</message>
<message>
<source>Trace alluvial plains</source>
<translation>충적 평야 추적</translation>
</message>
<message>
<source>Gives each plain one centre line, where a blue or green band is known.</source>
<translation>청색 또는 녹색 밴드를 알 수 있으면 평야마다 중심선을 하나 만듭니다.</translation>
</message>
<message>
<source>Map limestone</source>
<translation>석회암 분포도 작성</translation>
</message>
<message>
<source>Maps the abundance of calcite and dolomite from a hyperspectral cube in one step. It corrects the atmosphere, masks water, vegetation and snow, and rejects epidote, chlorite and other look-alikes.</source>
<translation>초분광 큐브에서 방해석과 백운석의 함량 분포를 한 번에 구합니다. 대기를 보정하고 수계, 식생, 눈을 가리며, 녹렴석과 녹니석 등의 유사 광물을 걸러 냅니다.</translation>
</message>
<message>
<source>Only bare rock shows, so choose a dry, leafless season. Include other rocks in the area: carbonate is measured against them. Give the cube as it is, not denoised.</source>
<translation>노출된 암석만 보이므로 건조하고 잎이 진 계절의 영상을 고르십시오. 탄산염은 다른 암석과 비교하여 측정하므로 구역에 다른 암석도 포함하십시오. 큐브는 잡음을 제거하지 말고 그대로 입력하십시오.</translation>
</message>
<message>
<source>limestone, carbonate, calcite, dolomite, quarry, Hyperion, EnMAP, PRISMA, EMIT, AVIRIS, hyperspectral</source>
<translation>limestone, carbonate, calcite, dolomite, quarry, Hyperion, EnMAP, PRISMA, EMIT, AVIRIS, hyperspectral, 석회암, 탄산염, 방해석, 백운석, 채석장, 초다분광, 초분광</translation>
</message>
<message>
<source>Cube or product</source>
<translation>큐브 또는 제품</translation>
</message>
<message>
<source>Radiance or reflectance that reaches 2365 nm, or an EMIT, EnMAP, PRISMA or Hyperion product.</source>
<translation>2365 nm까지 있는 복사휘도나 반사도, 또는 EMIT, EnMAP, PRISMA, Hyperion 제품입니다.</translation>
</message>
<message>
<source>The paper's matched filter also responds to look-alike minerals.</source>
<translation>논문의 정합 필터링은 유사 광물에도 반응합니다.</translation>
</message>
<message>
<source>Reject look-alikes</source>
<translation>유사 광물 걸러 내기</translation>
</message>
<message>
<source>Hyun and Park 2013</source>
<translation>Hyun과 Park(2013)</translation>
</message>
<message>
<source>Carbonate abundance</source>
<translation>탄산염 함량</translation>
</message>
<message>
<source>Calcite and dolomite</source>
<translation>방해석과 백운석</translation>
</message>
<message>
<source>Probability of carbonate</source>
<translation>탄산염 확률</translation>
</message>
<message>
<source>Number of pixels with carbonate</source>
<translation>탄산염이 있는 픽셀 수</translation>
</message>
<message>
<source>Terrain correction</source>
<translation>지형보정</translation>
</message>
<message>
<source>Removes the topographic shading from an image, so that a rock looks the same on every slope. The DEM is aligned for you, and the sun comes from the metadata or is typed. Level ground and thermal bands keep their values.</source>
<translation>같은 암석이 어느 사면에서나 같게 보이도록 영상에서 지형 음영을 없앱니다. DEM은 자동으로 맞추며, 태양 위치는 메타데이터에서 읽거나 직접 입력합니다. 평지와 열적외선 밴드의 값은 그대로입니다.</translation>
</message>
<message>
<source>Relief still shows, or is inverted: check the sun. Bright and dark fringes along ridges: the DEM is shifted or too coarse. Deep shadow cannot be restored; the quality layer marks it.</source>
<translation>기복이 여전히 보이거나 뒤집혀 보이면 태양 위치를 확인하십시오. 능선을 따라 밝고 어두운 띠가 생기면 DEM이 어긋났거나 해상도가 너무 낮은 것입니다. 짙은 그림자는 복원할 수 없으며 품질 레이어에 표시됩니다.</translation>
</message>
<message>
<source>topographic correction, normalisation, shading, illumination, C, Minnaert, cosine, SCS</source>
<translation>topographic correction, normalisation, shading, illumination, C, Minnaert, cosine, SCS, 지형보정, 정규화, 음영, 조도, 코사인</translation>
</message>
<message>
<source>Class-wise C fits one C to each land-cover class, and usually removes the most shading.</source>
<translation>클래스별 C는 토지 피복 클래스마다 C를 하나씩 적합하며, 대개 음영을 가장 많이 없앱니다.</translation>
</message>
<message>
<source>Corrected image</source>
<translation>보정된 영상</translation>
</message>
<message>
<source>Cover classes</source>
<translation>피복 클래스</translation>
</message>
<message>
<source>Quality</source>
<translation>품질</translation>
</message>
<message>
<source>Coefficients</source>
<translation>계수</translation>
</message>
<message>
<source>Gain limited</source>
<translation>이득 제한됨</translation>
</message>
<message>
<source>No DEM</source>
<translation>DEM 없음</translation>
</message>
<message>
<source>whole scene</source>
<translation>영상 전체</translation>
</message>
<message>
<source>Band</source>
<translation>밴드</translation>
</message>
<message>
<source>All files</source>
<translation>모든 파일</translation>
</message>
<message>
<source>Metadata file</source>
<translation>메타데이터 파일</translation>
</message>
<message>
<source>Landsat's MTL file, or the XML file of Sentinel-2, EnMAP or ASTER. Needed only if the sun is unknown.</source>
<translation>Landsat의 MTL 파일 또는 Sentinel-2, EnMAP, ASTER의 XML 파일입니다. 태양 위치를 알 수 없을 때만 필요합니다.</translation>
</message>
<message>
<source>Leave it unset to take it from the image or its metadata file.</source>
<translation>비워 두면 영상이나 메타데이터 파일에서 읽습니다.</translation>
</message>
<message>
<source>Sun elevation (degrees above the horizon)</source>
<translation>태양 고도각(지평선 기준, 도)</translation>
</message>
<message>
<source>0.3048 for a DEM in feet. Leave it unset to use the unit that the file declares, or else metres.</source>
<translation>피트 단위 DEM은 0.3048입니다. 비워 두면 파일에 명시된 단위를, 없으면 미터를 사용합니다.</translation>
</message>
<message>
<source>Z factor (metres in one unit of height)</source>
<translation>Z 계수(고도 1단위의 미터 값)</translation>
</message>
<message>
<source>Voids, collars, seams and missing tiles that a raster does not declare are found and read as no data, and the log says so. Tick this if real data was taken for such fill.</source>
<translation>래스터에 명시되지 않은 결측 영역, 테두리, 이음매, 빠진 타일을 찾아 NoData로 읽고 로그에 알립니다. 실제 데이터가 이런 채움 값으로 간주되었다면 선택하십시오.</translation>
</message>
<message>
<source>Use only declared no-data values</source>
<translation>명시된 NoData 값만 사용</translation>
</message>
<message>
<source>Extent</source>
<translation>범위</translation>
</message>
<message>
<source>Works on this part only, which is the quick way to try settings.</source>
<translation>이 부분만 처리하므로 설정을 빠르게 시험해 볼 수 있습니다.</translation>
</message>
<message>
<source>Mask layer</source>
<translation>마스크 레이어</translation>
</message>
<message>
<source>Works only inside these polygons.</source>
<translation>이 폴리곤 안에서만 처리합니다.</translation>
</message>
<message>
<source>Minimum length (m)</source>
<translation>최소 길이(m)</translation>
</message>
<message>
<source>Choose the best band</source>
<translation>최적 밴드 선택</translation>
</message>
<message>
<source>Finds the band that shows the relief best. It shades the DEM with the scene's own sun and lists the correlation of each band, and of the first principal component (band 0), with that shading. If no band follows it well, the usual one is chosen: near infrared.</source>
<translation>지형 기복이 가장 잘 드러나는 밴드를 찾습니다. 영상 촬영 당시의 태양으로 DEM의 음영을 만들고, 각 밴드 및 제1주성분(밴드 0)과 그 음영의 상관계수를 나열합니다. 잘 맞는 밴드가 없으면 기본 밴드인 근적외선을 고릅니다.</translation>
</message>
<message>
<source>All correlations near zero or negative: the sun is wrong, the DEM is shifted or the ground is flat.</source>
<translation>상관계수가 모두 0에 가깝거나 음수이면 태양 위치가 틀렸거나, DEM이 어긋났거나, 지형이 평탄한 것입니다.</translation>
</message>
<message>
<source>band, correlation, shaded relief, principal component</source>
<translation>band, correlation, shaded relief, principal component, 밴드, 상관계수, 음영기복도, 주성분</translation>
</message>
<message>
<source>A satellite image with several bands.</source>
<translation>밴드가 여러 개인 위성영상입니다.</translation>
</message>
<message>
<source>Heights, in any CRS and resolution.</source>
<translation>고도 자료. 좌표계와 해상도는 무엇이든 됩니다.</translation>
</message>
<message>
<source>Band correlations</source>
<translation>밴드별 상관계수</translation>
</message>
<message>
<source>Best band (0 is the first principal component)</source>
<translation>최적 밴드(0은 제1주성분)</translation>
</message>
<message>
<source>Its correlation</source>
<translation>최적 밴드의 상관계수</translation>
</message>
<message>
<source>Enhance image</source>
<translation>영상 강조</translation>
</message>
<message>
<source>Raises the contrast of one band, or of the first principal component, or filters it for edges and lines. The stretches and CLAHE give values of 1-255, and keep the scene's sun for the next step. The filters give their own response.</source>
<translation>한 밴드 또는 제1주성분의 대비를 높이거나, 필터로 경계와 선을 강조합니다. 스트레치와 CLAHE는 1-255의 값을 내며, 다음 단계에서 쓸 수 있도록 태양 위치를 남깁니다. 필터는 반응값을 그대로 냅니다.</translation>
</message>
<message>
<source>Noise stands out on water or plains: use the linear stretch. Too pale: clip more. A ridge filter misses broad valleys: raise its largest scale.</source>
<translation>수계나 평야에서 잡음이 두드러지면 선형 스트레치를 쓰십시오. 너무 흐릿하면 양 끝을 더 잘라 내십시오. 능선 필터가 넓은 계곡을 놓치면 최대 스케일을 높이십시오.</translation>
</message>
<message>
<source>histogram equalisation, stretch, contrast, principal component, PC1, CLAHE, directional filter, edge, Sobel, Prewitt, Laplacian, ridge, Sato, Frangi</source>
<translation>histogram equalisation, stretch, contrast, principal component, PC1, CLAHE, directional filter, edge, Sobel, Prewitt, Laplacian, ridge, Sato, Frangi, 히스토그램 균등화, 스트레치, 대비, 주성분, 방향 필터, 경계, 소벨, 프리윗, 라플라시안, 능선</translation>
</message>
<message>
<source>First principal component, stretched</source>
<translation>제1주성분 스트레치</translation>
</message>
<message>
<source>Equalise locally (CLAHE)</source>
<translation>국지적 균등화 (CLAHE)</translation>
</message>
<message>
<source>Directional filter: Sobel</source>
<translation>방향 필터: Sobel</translation>
</message>
<message>
<source>Directional filter: Prewitt</source>
<translation>방향 필터: Prewitt</translation>
</message>
<message>
<source>Laplacian filter</source>
<translation>라플라시안 필터</translation>
</message>
<message>
<source>Ridge filter: Sato</source>
<translation>능선 필터: Sato</translation>
</message>
<message>
<source>Ridge filter: Frangi</source>
<translation>능선 필터: Frangi</translation>
</message>
<message>
<source>A raster of any bit depth.</source>
<translation>래스터입니다. 비트 심도는 상관없습니다.</translation>
</message>
<message>
<source>Won et al. equalise. CLAHE and the ridge filters need the Python package scikit-image.</source>
<translation>Won 등의 논문에서는 균등화를 씁니다. CLAHE와 능선 필터에는 파이썬 패키지 scikit-image가 필요합니다.</translation>
</message>
<message>
<source>Clip at each end (%)</source>
<translation>양 끝에서 잘라 낼 비율(%)</translation>
</message>
<message>
<source>The share that a stretch saturates.</source>
<translation>스트레치에서 포화되는 비율입니다.</translation>
</message>
<message>
<source>Enhanced image</source>
<translation>강조된 영상</translation>
</message>
<message>
<source>Directional filters: strike of the edges</source>
<translation>방향 필터: 경계의 주향</translation>
</message>
<message>
<source>Each filter measures the change across its strike.</source>
<translation>각 필터는 그 주향을 가로지르는 변화를 잽니다.</translation>
</message>
<message>
<source>All four, one band each</source>
<translation>네 방향 모두, 방향마다 한 밴드</translation>
</message>
<message>
<source>Any (size of the gradient)</source>
<translation>모든 방향 (기울기의 크기)</translation>
</message>
<message>
<source>Ridge filters: lines to bring out</source>
<translation>능선 필터: 강조할 선</translation>
</message>
<message>
<source>Fractures and wet valleys are dark. Dykes and roads are often bright.</source>
<translation>단열과 습한 계곡은 어둡습니다. 암맥과 도로는 밝은 경우가 많습니다.</translation>
</message>
<message>
<source>Dark lines, or a DEM's valleys</source>
<translation>어두운 선 또는 DEM의 계곡</translation>
</message>
<message>
<source>Bright lines, or a DEM's ridges</source>
<translation>밝은 선 또는 DEM의 능선</translation>
</message>
<message>
<source>Ridge filters: largest scale (pixels)</source>
<translation>능선 필터: 최대 스케일 (픽셀)</translation>
</message>
<message>
<source>About half the width of the widest line. The scales are 1, 3, 5 and so on.</source>
<translation>가장 넓은 선의 폭의 절반 정도입니다. 스케일은 1, 3, 5 순으로 커집니다.</translation>
</message>
<message>
<source>CLAHE: window (pixels)</source>
<translation>CLAHE: 창 크기 (픽셀)</translation>
</message>
<message>
<source>Leave it unset to take an eighth of each side, and at most 256.</source>
<translation>비워 두면 각 변의 8분의 1을 쓰며, 최대 256입니다.</translation>
</message>
<message>
<source>CLAHE: clip limit</source>
<translation>CLAHE: 대비 제한값</translation>
</message>
<message>
<source>A higher limit gives more contrast, and more noise.</source>
<translation>값이 클수록 대비와 잡음이 함께 커집니다.</translation>
</message>
<message>
<source>Shades a DEM from one direction or several, in any CRS. One light hides the lineaments that run along it. The multi-directional hillshade shows every strike.</source>
<translation>어떤 좌표계의 DEM이든 한 방향 또는 여러 방향에서 빛을 비춥니다. 광원이 하나이면 빛과 나란한 선구조가 보이지 않습니다. 다방향 음영기복도는 모든 주향을 보여 줍니다.</translation>
</message>
<message>
<source>Too flat: raise the vertical exaggeration, or lower the light. Valleys look like ridges: light it from the north or the west.</source>
<translation>너무 밋밋하면 수직 과장을 높이거나 광원을 낮추십시오. 계곡이 능선처럼 보이면 북쪽이나 서쪽에서 비추십시오.</translation>
</message>
<message>
<source>hillshade, shaded relief, multi-directional, multidirectional, azimuth, composite, DEM</source>
<translation>hillshade, shaded relief, multi-directional, multidirectional, azimuth, composite, DEM, 음영기복도, 다방향, 방위각, 합성</translation>
</message>
<message>
<source>Lights</source>
<translation>광원</translation>
</message>
<message>
<source>Lineament studies often compare the means of four lights from the azimuths 0 and 180.</source>
<translation>선구조 연구에서는 방위각 0과 180에서 시작하는 네 광원의 평균을 흔히 비교합니다.</translation>
</message>
<message>
<source>Multi-directional</source>
<translation>다방향</translation>
</message>
<message>
<source>One light</source>
<translation>광원 하나</translation>
</message>
<message>
<source>Mean of four lights, 45° apart</source>
<translation>45° 간격인 네 광원의 평균</translation>
</message>
<message>
<source>Colour composite of three lights, 60° apart</source>
<translation>60° 간격인 세 광원의 컬러 합성</translation>
</message>
<message>
<source>Eight lights, one band each</source>
<translation>여덟 광원, 광원마다 한 밴드</translation>
</message>
<message>
<source>Azimuth of the light (degrees clockwise from north)</source>
<translation>광원 방위각 (북쪽에서 시계 방향, 도)</translation>
</message>
<message>
<source>Further lights follow clockwise. The multi-directional ones lie on both sides of it.</source>
<translation>나머지 광원은 시계 방향으로 이어집니다. 다방향의 광원은 이 방위각의 양쪽에 놓입니다.</translation>
</message>
<message>
<source>Elevation of the light (degrees above the horizon)</source>
<translation>광원 고도각 (지평선 위, 도)</translation>
</message>
<message>
<source>A low light shows low scarps.</source>
<translation>광원이 낮으면 낮은 단애가 드러납니다.</translation>
</message>
<message>
<source>Vertical exaggeration</source>
<translation>수직 과장</translation>
</message>
<message>
<source>Multiplies the heights. Try 2 to 5 on plains.</source>
<translation>높이에 곱하는 값입니다. 평야에서는 2~5를 써 보십시오.</translation>
</message>
<message>
<source>Import Landsat product</source>
<translation>Landsat 제품 가져오기</translation>
</message>
<message>
<source>Stacks the bands of a Landsat 1-9 download into one raster. The bands carry their names and wavelengths and the stack carries the sun's position, so later tools need nothing typed. Level-2 products read as reflectance and kelvin. The panchromatic and quality bands are left out.</source>
<translation>내려받은 Landsat 1-9 제품의 밴드를 래스터 하나로 묶습니다. 밴드 이름과 파장, 태양 위치가 함께 기록되므로 이후 도구에서 따로 입력할 필요가 없습니다. Level-2 제품은 반사도와 켈빈 온도로 읽습니다. 전정색 밴드와 품질 밴드는 뺍니다.</translation>
</message>
<message>
<source>Missing bands: keep the band files beside the MTL file, under their original names.</source>
<translation>밴드가 빠지면 밴드 파일을 원래 이름 그대로 MTL 파일과 같은 폴더에 두십시오.</translation>
</message>
<message>
<source>Landsat, MTL, stack, import, TM, ETM, OLI, MSS</source>
<translation>Landsat, MTL, stack, import, TM, ETM, OLI, MSS, 랜드샛, 스택, 밴드 합성, 가져오기</translation>
</message>
<message>
<source>The file that ends in MTL.txt, MTL.xml or MTL.json, or the .tar, .tar.gz or .zip.</source>
<translation>이름이 MTL.txt, MTL.xml, MTL.json으로 끝나는 파일 또는 .tar, .tar.gz, .zip 파일입니다.</translation>
</message>
<message>
<source>Landsat stack</source>
<translation>Landsat 밴드 스택</translation>
</message>
<message>
<source>Import satellite product</source>
<translation>위성 제품 가져오기</translation>
</message>
<message>
<source>Makes one raster of a Landsat, Sentinel-2, ASTER, EMIT, EnMAP, PRISMA or Hyperion download. It lies on the map and carries its band names, wavelengths, bad bands, scale and sun, so later tools need nothing typed. They also take the download itself, but must then unpack it in every run.</source>
<translation>내려받은 Landsat, Sentinel-2, ASTER, EMIT, EnMAP, PRISMA, Hyperion 제품을 래스터 하나로 만듭니다. 결과는 지도 위에 놓이고 밴드 이름, 파장, 불량 밴드, 배율, 태양 위치를 담고 있어 다음 도구에서 따로 입력할 것이 없습니다. 다른 도구도 내려받은 파일을 바로 읽지만, 실행할 때마다 다시 풀어야 합니다.</translation>
</message>
<message>
<source>Missing bands or no cloud mask: keep all the downloaded files together, under their original names. Slow, or too large: set the extent.</source>
<translation>밴드나 구름 마스크가 빠지면 내려받은 파일을 모두 원래 이름대로 한곳에 두십시오. 느리거나 너무 크면 범위를 지정하십시오.</translation>
</message>
<message>
<source>import, stack, Landsat, MTL, Sentinel-2, SAFE, ASTER, EMIT, EnMAP, PRISMA, Hyperion, cloud mask</source>
<translation>import, stack, Landsat, MTL, Sentinel-2, SAFE, ASTER, EMIT, EnMAP, PRISMA, Hyperion, cloud mask, 가져오기, 스택, 랜드샛, 센티넬, 위성 영상, 구름 마스크</translation>
</message>
<message>
<source>The archive, the metadata file, the .nc or .he5 file, or any one band.</source>
<translation>압축 파일, 메타데이터 파일, .nc 또는 .he5 파일, 또는 밴드 파일 하나입니다.</translation>
</message>
<message>
<source>Or one of its layers</source>
<translation>또는 제품의 레이어 하나</translation>
</message>
<message>
<source>Any layer of the product. All the product's bands are imported.</source>
<translation>제품의 어느 레이어라도 됩니다. 제품의 모든 밴드를 가져옵니다.</translation>
</message>
<message>
<source>Remove clouds</source>
<translation>구름 제거</translation>
</message>
<message>
<source>Clouds, their shadows and cirrus become no data, by the product's own mask.</source>
<translation>제품 자체의 마스크에 따라 구름, 구름 그림자, 권운을 NoData로 만듭니다.</translation>
</message>
<message>
<source>Imported product</source>
<translation>가져온 제품</translation>
</message>
<message>
<source>Cloud mask</source>
<translation>구름 마스크</translation>
</message>
<message>
<source>Cirrus</source>
<translation>권운</translation>
</message>
<message>
<source>Read the sun's position</source>
<translation>태양 위치 읽기</translation>
</message>
<message>
<source>Gives a scene's sun azimuth and elevation as numbers, for the later steps of a model.</source>
<translation>모델의 다음 단계에서 쓸 수 있도록 영상의 태양 방위각과 고도각을 숫자로 출력합니다.</translation>
</message>
<message>
<source>If the sun is unknown, give the scene's metadata file, or type the angles.</source>
<translation>태양 위치를 알 수 없으면 영상의 메타데이터 파일을 지정하거나 각도를 입력하십시오.</translation>
</message>
<message>
<source>sun, azimuth, elevation, metadata, MTL, model</source>
<translation>sun, azimuth, elevation, metadata, MTL, model, 태양, 방위각, 고도각, 메타데이터, 모델</translation>
</message>
<message>
<source>A stack, a single band, or a downloaded satellite product.</source>
<translation>스택, 단일 밴드 또는 내려받은 위성 제품입니다.</translation>
</message>
<message>
<source>Sun azimuth</source>
<translation>태양 방위각</translation>
</message>
<message>
<source>Sun elevation</source>
<translation>태양 고도각</translation>
</message>
<message>
<source>Product file or downloaded archive</source>
<translation>제품 파일 또는 내려받은 압축 파일</translation>
</message>
<message>
<source>Or the product's folder</source>
<translation>또는 제품 폴더</translation>
</message>
<message>
<source>A folder that holds one scene.</source>
<translation>영상 하나가 들어 있는 폴더입니다.</translation>
</message>
<message>
<source>No product is given. Choose its metadata file, its archive or its folder.</source>
<translation>제품을 지정하지 않았습니다. 메타데이터 파일, 압축 파일 또는 폴더를 선택하십시오.</translation>
</message>
<message>
<source>QGIS has lost the CRS of a layer. Set it again in Layer Properties &gt; Source.</source>
<translation>QGIS가 레이어의 좌표계를 잃어버렸습니다. 레이어 속성 &gt; 원본에서 다시 설정하세요.</translation>
</message>
<message>
<source>{name} is a web or virtual layer and has no pixels to read. Save it as a GeoTIFF first (Export &gt; Save As), and use that file.</source>
<translation>{name} 레이어는 웹 또는 가상 레이어여서 읽을 픽셀이 없습니다. 먼저 GeoTIFF로 저장(내보내기 &gt; 다른 이름으로 저장)한 뒤 그 파일을 쓰십시오.</translation>
</message>
<message>
<source>{name} is not set.</source>
<translation>{name} 값이 설정되지 않았습니다.</translation>
</message>
<message>
<source>{name} cannot be used: {value}.</source>
<translation>{name}에 이 값을 쓸 수 없습니다: {value}.</translation>
</message>
<message>
<source>Give the number of a choice ({choices}).</source>
<translation>선택 항목의 번호를 입력하세요({choices}).</translation>
</message>
<message>
<source>Give a band's number, counted from 1.</source>
<translation>1부터 세는 밴드 번호를 입력하세요.</translation>
</message>
<message>
<source>Give it as xmin,xmax,ymin,ymax, or choose a layer.</source>
<translation>xmin,xmax,ymin,ymax 형식으로 입력하거나 레이어를 선택하세요.</translation>
</message>
<message>
<source>Give the output a file name.</source>
<translation>출력 파일 이름을 지정하세요.</translation>
</message>
<message>
<source>Check that the file exists and is of the right kind.</source>
<translation>파일이 있는지, 종류가 맞는지 확인하세요.</translation>
</message>
<message>
<source>Choose a layer or a file.</source>
<translation>레이어나 파일을 선택하세요.</translation>
</message>
<message>
<source>Give it another value.</source>
<translation>다른 값을 입력하세요.</translation>
</message>
<message>
<source>Give a number from {low} to {high}.</source>
<translation>{low} 이상 {high} 이하의 수를 입력하세요.</translation>
</message>
<message>
<source>Give a number of {low} or more.</source>
<translation>{low} 이상의 수를 입력하세요.</translation>
</message>
<message>
<source>Give a number of {high} or less.</source>
<translation>{high} 이하의 수를 입력하세요.</translation>
</message>
<message>
<source>Give a number.</source>
<translation>수를 입력하세요.</translation>
</message>
<message>
<source>Detect lines</source>
<translation>선 탐지</translation>
</message>
<message>
<source>Marks the pixels of narrow bright or dark lines, such as roads and dykes. It offers the seven detectors that the paper compares.</source>
<translation>도로나 암맥처럼 좁고 밝거나 어두운 선의 픽셀을 표시합니다. 논문에서 비교한 일곱 가지 탐지기를 제공합니다.</translation>
</message>
<message>
<source>Wide roads are missed: give their width. The wrong lines: choose bright or dark. Too few lines: lower the strictness. Edges of fields: use the semilinear detector.</source>
<translation>넓은 도로를 놓치면 폭을 입력하십시오. 엉뚱한 선이 나오면 밝은 선인지 어두운 선인지 지정하십시오. 선이 너무 적으면 엄격도를 낮추십시오. 경지의 경계가 나오면 준선형 탐지기를 쓰십시오.</translation>
</message>
<message>
<source>road, line detector, Sobel, semilinear, nonlinear, acuteness, ridge</source>
<translation>road, line detector, Sobel, semilinear, nonlinear, acuteness, ridge, 도로, 선 탐지기, 선형특징, 소벨, 준선형, 비선형, 첨예도, 능선</translation>
</message>
<message>
<source>Detector</source>
<translation>탐지기</translation>
</message>
<message>
<source>As printed, Sobel and linear also mark edges and nonlinear loses lines with gaps. Semilinear does neither.</source>
<translation>논문의 규칙 그대로이면 소벨과 선형은 경계도 표시하고, 비선형은 끊긴 선을 놓칩니다. 준선형에는 두 문제가 없습니다.</translation>
</message>
<message>
<source>Such as 6 m for streets. Leave it unset where lines are only 1-3 pixels wide.</source>
<translation>도로라면 6 m 정도입니다. 선 폭이 1-3 픽셀뿐이면 비워 두십시오.</translation>
</message>
<message>
<source>Strictness</source>
<translation>엄격도</translation>
</message>
<message>
<source>Scales the automatic threshold. Lower values give more lines, and more noise.</source>
<translation>자동 임계값에 곱하는 값입니다. 낮을수록 선과 잡음이 모두 늘어납니다.</translation>
</message>
<message>
<source>Threshold T</source>
<translation>임계값 T</translation>
</message>
<message>
<source>In the image's units. Leave it unset for automatic.</source>
<translation>영상 값과 같은 단위입니다. 비워 두면 자동으로 정합니다.</translation>
</message>
<message>
<source>Use the rule as printed in the paper</source>
<translation>논문에 실린 규칙 그대로 사용</translation>
</message>
<message>
<source>Compares single pixels, with no smoothing and no test for straight runs.</source>
<translation>평활화나 직선 구간 검사 없이 개별 픽셀을 비교합니다.</translation>
</message>
<message>
<source>Four masks: T2 / T1</source>
<translation>4개 마스크: T2 / T1</translation>
</message>
<message>
<source>With the rule as printed, the threshold as a fraction of the histogram's peak. The paper has 0.7-1.</source>
<translation>논문에 실린 규칙 그대로 쓸 때, 히스토그램 피크에 대한 임계값의 비율입니다. 논문에서는 0.7-1입니다.</translation>
</message>
<message>
<source>Smallest chain (pixels)</source>
<translation>최소 체인 크기(픽셀)</translation>
</message>
<message>
<source>Smaller groups of pixels are dropped. Leave it unset for automatic.</source>
<translation>이보다 작은 연결 요소는 버립니다. 비워 두면 자동으로 정합니다.</translation>
</message>
<message>
<source>Detected lines</source>
<translation>탐지된 선</translation>
</message>
<message>
<source>The roads' width; in pixels if the image has no CRS. Leave it unset to estimate it from the image.</source>
<translation>도로의 폭입니다. 영상에 좌표계가 없으면 픽셀 단위입니다. 비워 두면 자동으로 찾습니다.</translation>
</message>
<message>
<source>Number of points to keep</source>
<translation>남길 점 개수</translation>
</message>
<message>
<source>Keeps the best, spread over the scene. Leave it unset to keep all.</source>
<translation>좋은 점을 영상 전체에 고르게 남깁니다. 비워 두면 모두 남깁니다.</translation>
</message>
<message>
<source>The long filters tolerate noise best. The others are those of the paper.</source>
<translation>긴 방향성 필터가 잡음에 가장 강합니다. 나머지는 논문의 탐지기입니다.</translation>
</message>
<message>
<source>Roads are</source>
<translation>도로의 밝기</translation>
</message>
<message>
<source>For the paper's detectors: compares single pixels, with no smoothing and no test for straight runs.</source>
<translation>논문의 탐지기에 적용됩니다. 평활화나 직선 구간 검사 없이 개별 픽셀을 비교합니다.</translation>
</message>
<message>
<source>Points for the Georeferencer</source>
<translation>지리참조자용 포인트</translation>
</message>
<message>
<source>Match control points</source>
<translation>기준점 정합</translation>
</message>
<message>
<source>Pairs an image's road junctions with those of a reference image or a road layer. The image's own georeferencing may be wrong or missing, but a regular grid of streets needs a rough one. The pairs are ready for the Georeferencer or gdalwarp.</source>
<translation>영상의 도로 교차점을 기준 영상이나 도로 레이어의 교차점과 짝짓습니다. 영상의 지리참조가 틀리거나 없어도 되지만, 규칙적인 격자형 도로망에는 대략적인 지리참조가 필요합니다. 결과는 지리참조자나 gdalwarp에서 바로 쓸 수 있습니다.</translation>
</message>
<message>
<source>No match: place the image roughly, clip the reference to about its area, and give the line width. Large residuals at the edges: choose Polynomial 2.</source>
<translation>정합되지 않으면 영상의 위치를 대략 맞추고, 기준 자료를 영상의 구역과 비슷하게 잘라 내고, 선 폭을 입력하십시오. 가장자리의 잔차가 크면 "다항식 2"를 선택하십시오.</translation>
</message>
<message>
<source>GCP, ground control point, register, georeference, match, gdalwarp</source>
<translation>GCP, ground control point, register, georeference, match, gdalwarp, 지상기준점, 영상 등록, 지리참조, 기하보정, 정합</translation>
</message>
<message>
<source>Give either a reference image or a road layer.</source>
<translation>기준 영상과 도로 레이어 중 하나만 지정하십시오.</translation>
</message>
<message>
<source>Reference image</source>
<translation>기준 영상</translation>
</message>
<message>
<source>Road layer</source>
<translation>도로 레이어</translation>
</message>
<message>
<source>Transformation</source>
<translation>변환 유형</translation>
</message>
<message>
<source>The one that you will warp with. Outliers and residuals are measured from it.</source>
<translation>기하보정에 쓸 변환입니다. 이상점과 잔차는 이 변환을 기준으로 구합니다.</translation>
</message>
<message>
<source>Matched control points</source>
<translation>정합된 기준점</translation>
</message>
<message>
<source>Image with GCPs, for gdalwarp</source>
<translation>GCP가 포함된 영상(gdalwarp용)</translation>
</message>
<message>
<source>RMSE (pixels)</source>
<translation>RMSE(픽셀)</translation>
</message>
<message>
<source>Remove short chains</source>
<translation>짧은 체인 제거</translation>
</message>
<message>
<source>Drops the small groups of touching pixels from a binary raster, since most are noise.</source>
<translation>이진 래스터에서 대부분 잡음인, 서로 맞닿은 픽셀의 작은 연결 요소를 없앱니다.</translation>
</message>
<message>
<source>Blobs remain: thin the lines first. Broken lines vanish: lower the size.</source>
<translation>덩어리가 남으면 먼저 선을 세선화하십시오. 끊긴 선이 사라지면 크기를 낮추십시오.</translation>
</message>
<message>
<source>sieve, speck, noise, clean, chain</source>
<translation>sieve, speck, noise, clean, chain, 체 거르기, 반점, 잡음, 정리, 체인</translation>
</message>
<message>
<source>Smaller groups of pixels are dropped.</source>
<translation>이보다 작은 연결 요소는 버립니다.</translation>
</message>
<message>
<source>Long chains</source>
<translation>긴 체인</translation>
</message>
<message>
<source>Thin lines</source>
<translation>세선화</translation>
</message>
<message>
<source>Thins the lines of a binary raster to a width of one pixel.</source>
<translation>이진 래스터의 선을 1픽셀 폭으로 가늘게 만듭니다.</translation>
</message>
<message>
<source>Diagonal lines shrink or vanish: hold the end points. Noise remains: remove short chains.</source>
<translation>대각선이 짧아지거나 사라지면 "끝점 유지"를 선택하십시오. 잡음이 남으면 짧은 체인을 제거하십시오.</translation>
</message>
<message>
<source>thinning, skeleton, Zhang-Suen, centre line</source>
<translation>thinning, skeleton, Zhang-Suen, centre line, 세선화, 골격, 중심선</translation>
</message>
<message>
<source>Yoo et al. use Zhang-Suen. Kim et al. hold the end points, so that no line is lost.</source>
<translation>Yoo 등은 Zhang-Suen 방법을 씁니다. Kim 등은 선이 사라지지 않도록 끝점을 유지합니다.</translation>
</message>
<message>
<source>Zhang-Suen</source>
<translation>Zhang-Suen</translation>
</message>
<message>
<source>Hold the end points</source>
<translation>끝점 유지</translation>
</message>
<message>
<source>Thinned lines</source>
<translation>세선화된 선</translation>
</message>
<message>
<source>Trace lines and nodes</source>
<translation>선과 노드 추적</translation>
</message>
<message>
<source>Turns a binary raster into polylines, and into points where they end or meet. It thins lines first.</source>
<translation>이진 래스터를 폴리라인으로 바꾸고, 선이 끝나거나 만나는 곳에 점을 만듭니다. 먼저 선을 세선화합니다.</translation>
</message>
<message>
<source>Many short branches: raise the spur length. Much noise: remove short chains first. Steps: raise the tolerance.</source>
<translation>잔가지가 많으면 잔가지 길이를 늘리십시오. 잡음이 많으면 먼저 짧은 체인을 제거하십시오. 선이 계단 모양이면 허용 오차를 높이십시오.</translation>
</message>
<message>
<source>vectorise, raster to lines, network, junction, node, polyline</source>
<translation>vectorise, raster to lines, network, junction, node, polyline, 벡터화, 래스터를 라인으로, 네트워크, 교차점, 분기점, 노드, 폴리라인</translation>
</message>
<message>
<source>Spur length (pixels)</source>
<translation>잔가지 길이(픽셀)</translation>
</message>
<message>
<source>Dead-end branches up to this length are cut off.</source>
<translation>이 길이 이하의 막다른 가지를 잘라 냅니다.</translation>
</message>
<message>
<source>Tolerance (pixels)</source>
<translation>허용 오차(픽셀)</translation>
</message>
<message>
<source>How far a simplified line may deviate from its pixels.</source>
<translation>단순화한 선이 원래 픽셀에서 벗어나도 되는 거리입니다.</translation>
</message>
<message>
<source>Traced lines</source>
<translation>추적된 선</translation>
</message>
<message>
<source>End</source>
<translation>끝점</translation>
</message>
<message>
<source>Junction</source>
<translation>교차점</translation>
</message>
<message>
<source>Two outputs have the path {path}. Give each its own.</source>
<translation>두 산출물의 경로가 같습니다: {path}. 서로 다른 경로를 지정하십시오.</translation>
</message>
<message>
<source>"{title}" is skipped.</source>
<translation>"{title}" 출력은 건너뜁니다.</translation>
</message>
<message>
<source>The output would replace the input {name}. Choose another name.</source>
<translation>산출물이 입력 파일({name})을 덮어쓰게 됩니다. 다른 이름을 선택하십시오.</translation>
</message>
<message>
<source>"{title}" is not set or cannot be opened. Choose a layer for it.</source>
<translation>"{title}" 항목이 지정되지 않았거나 열 수 없습니다. 레이어를 선택하십시오.</translation>
</message>
<message>
<source>Yes</source>
<translation>예</translation>
</message>
<message>
<source>No</source>
<translation>아니요</translation>
</message>
<message>
<source>The style is not saved. {reason}</source>
<translation>스타일을 저장하지 못했습니다. {reason}</translation>
</message>
<message>
<source>Angle {low}°–{high}°</source>
<translation>각도 {low}°–{high}°</translation>
</message>
<message>
<source>Classify land cover, ignoring shade</source>
<translation>음영을 배제한 토지 피복 분류</translation>
</message>
<message>
<source>Sorts an image into cover classes that are the same on sunny and shady slopes. Class 1 is the darkest. The result can be edited and given to the terrain correction.</source>
<translation>양지 사면과 음지 사면에서 똑같이 적용되는 피복 클래스로 영상을 분류합니다. 클래스 1이 가장 어둡습니다. 결과는 편집하여 지형보정에 입력할 수 있습니다.</translation>
</message>
<message>
<source>Different covers share a class: ask for more classes. Classes follow the slopes: check the sun and the DEM.</source>
<translation>서로 다른 피복이 한 클래스로 묶이면 클래스 개수를 늘리십시오. 클래스가 사면을 따라 나뉘면 태양 위치와 DEM을 확인하십시오.</translation>
</message>
<message>
<source>classification, unsupervised, k-means, land cover, topographic</source>
<translation>classification, unsupervised, k-means, land cover, topographic, 분류, 무감독, k-평균, 토지 피복, 지형</translation>
</message>
<message>
<source>Compare terrain corrections</source>
<translation>지형보정 방법 비교</translation>
</message>
<message>
<source>Ranks the five methods by the correlation with cos i that remains in your scene. Each is fitted to one half of a sample and tested on the other.</source>
<translation>영상에 남는 cos i와의 상관을 기준으로 다섯 가지 방법의 순위를 매깁니다. 각 방법은 표본의 절반으로 적합하고 나머지 절반으로 검증합니다.</translation>
</message>
<message>
<source>No method beats the uncorrected image: the scene has little shading, or the sun or the DEM is wrong.</source>
<translation>보정 전 영상보다 나은 방법이 없으면 영상에 음영이 거의 없거나 태양 위치 또는 DEM이 잘못된 것입니다.</translation>
</message>
<message>
<source>topographic correction, compare, rank, Minnaert, C, SCS</source>
<translation>topographic correction, compare, rank, Minnaert, C, SCS, 지형보정, 비교, 순위</translation>
</message>
<message>
<source>Ranking</source>
<translation>순위표</translation>
</message>
<message>
<source>Best method's number</source>
<translation>최적 방법의 번호</translation>
</message>
<message>
<source>Illumination and shadows</source>
<translation>조도와 그림자</translation>
</message>
<message>
<source>Computes the illumination of a DEM. Band 1 is cos i, the cosine of the sun's angle of incidence. Band 2 is 0 in the sun, 1 in self-shadow (the slope faces away from the sun) and 2 in cast shadow.</source>
<translation>DEM의 조도를 계산합니다. 밴드 1은 태양 입사각의 코사인(cos i)입니다. 밴드 2는 양지에서 0, 자체 그림자(태양을 등진 사면)에서 1, 투영 그림자에서 2입니다.</translation>
</message>
<message>
<source>Too flat or too steep: check the unit of height. Shadows are followed for up to 512 pixels.</source>
<translation>너무 평탄하거나 가파르게 나오면 고도 단위를 확인하십시오. 그림자는 512픽셀까지 추적합니다.</translation>
</message>
<message>
<source>illumination, cos i, incidence, hillshade, shadow, sun</source>
<translation>illumination, cos i, incidence, hillshade, shadow, sun, 조도, 입사각, 음영기복도, 그림자, 태양</translation>
</message>
<message>
<source>Illumination</source>
<translation>조도</translation>
</message>
<message>
<source>Shadows</source>
<translation>그림자</translation>
</message>
<message>
<source>The image and the DEM are the same layer. Choose the heights under "DEM".</source>
<translation>영상과 DEM이 같은 레이어입니다. "DEM"에는 고도 자료를 선택하십시오.</translation>
</message>
<message>
<source>Class field</source>
<translation>클래스 필드</translation>
</message>
<message>
<source>Class raster</source>
<translation>클래스 래스터</translation>
</message>
<message>
<source>Your own cover classes. Leave it unset to classify automatically.</source>
<translation>직접 만든 피복 클래스입니다. 비워 두면 자동으로 분류합니다.</translation>
</message>
<message>
<source>Class polygons</source>
<translation>클래스 폴리곤</translation>
</message>
<message>
<source>Your own cover classes, in place of a raster.</source>
<translation>래스터 대신 쓸, 직접 만든 피복 클래스입니다.</translation>
</message>
<message>
<source>The field that names each polygon's class.</source>
<translation>각 폴리곤의 클래스가 적힌 필드입니다.</translation>
</message>
<message>
<source>Number of classes</source>
<translation>클래스 개수</translation>
</message>
<message>
<source>How many cover classes to find. 0 chooses 4 or 5.</source>
<translation>찾을 피복 클래스의 수입니다. 0이면 4개 또는 5개로 정합니다.</translation>
</message>
<message>
<source>Minimum class size (pixels)</source>
<translation>최소 클래스 크기(픽셀)</translation>
</message>
<message>
<source>A smaller class takes the whole scene's C.</source>
<translation>이보다 작은 클래스에는 영상 전체의 C를 씁니다.</translation>
</message>
<message>
<source>Maximum gain</source>
<translation>최대 이득</translation>
</message>
<message>
<source>No pixel is brightened by more than this factor.</source>
<translation>어떤 픽셀도 이 배율보다 더 밝게 하지 않습니다.</translation>
</message>
<message>
<source>Blending at class borders (pixels)</source>
<translation>클래스 경계의 혼합 폭(픽셀)</translation>
</message>
<message>
<source>Within this distance the classes' corrections are mixed.</source>
<translation>이 거리 안에서는 클래스별 보정값을 섞습니다.</translation>
</message>
<message>
<source>Self-shadow</source>
<translation>자체 그림자</translation>
</message>
<message>
<source>Cast shadow</source>
<translation>투영 그림자</translation>
</message>
<message>
<source>LithoTrace was turned off or updated. Close this dialog, and open the tool again from the toolbox.</source>
<translation>LithoTrace가 꺼졌거나 업데이트되었습니다. 이 대화 상자를 닫고 툴박스에서 도구를 다시 여세요.</translation>
</message>
<message>
<source>No temporary file can be written ({reason}). Check the free space.</source>
<translation>임시 파일을 쓸 수 없습니다({reason}). 여유 공간을 확인하세요.</translation>
</message>
<message>
<source>Nothing can be written in {path} ({reason}). Choose another folder.</source>
<translation>{path}에 쓸 수 없습니다({reason}). 다른 폴더를 선택하십시오.</translation>
</message>
<message>
<source>{name} names no format that can be written. End it with {usual}.</source>
<translation>{name}: 저장할 수 있는 형식이 아닙니다. 이름에 {usual} 확장자를 붙이십시오.</translation>
</message>
<message>
<source>{name} could not be written ({reason}). Check the free space, or choose another folder or format.</source>
<translation>{name} 파일을 저장하지 못했습니다({reason}). 여유 공간을 확인하거나 다른 폴더 또는 형식을 선택하십시오.</translation>
</message>
<message>
<source>The CRS cannot be read ({reason}). Assign one to the layer.</source>
<translation>좌표계를 읽을 수 없습니다({reason}). 레이어에 좌표계를 지정하십시오.</translation>
</message>
<message>
<source>The layers' CRSs cannot be converted ({reason}). Check the CRS of each.</source>
<translation>레이어 사이의 좌표계를 변환할 수 없습니다({reason}). 각 레이어의 좌표계를 확인하십시오.</translation>
</message>
<message>
<source>{length} m</source>
<translation>{length} m</translation>
</message>
<message>
<source>{length} pixels</source>
<translation>{length}픽셀</translation>
</message>
<message>
<source>The layer's coordinates do not fit its CRS, {name}. Assign the right CRS in the layer's properties.</source>
<translation>레이어의 좌표가 좌표계({name})에 맞지 않습니다. 레이어 속성에서 올바른 좌표계를 지정하십시오.</translation>
</message>
<message>
<source>{path} is a folder. Give the output a file name.</source>
<translation>{path} 경로는 폴더입니다. 산출물의 파일 이름을 지정하십시오.</translation>
</message>
<message>
<source>{name} could not be replaced ({reason}), so the new result is in {folder}. Open it from there. Before the next run, close the programs that have {name} open.</source>
<translation>{name} 파일을 바꿀 수 없어({reason}) 새 결과를 {folder} 폴더에 두었습니다. 그곳에서 여세요. 다시 실행하기 전에 {name} 파일을 열고 있는 프로그램을 닫으세요.</translation>
</message>
<message>
<source>it has unsaved edits</source>
<translation>저장하지 않은 편집 내용이 있음</translation>
</message>
<message>
<source>{name} is open in another program, or is being edited, so it cannot be replaced. Save your edits, close it in other programs and run again: an edited layer is kept beside the new one. Or choose another name.</source>
<translation>{name} 파일이 다른 프로그램에서 열려 있거나 편집 중이어서 바꿀 수 없습니다. 편집 내용을 저장하고 다른 프로그램에서 파일을 닫은 뒤 다시 실행하세요. 편집한 레이어는 새 레이어 옆에 보존됩니다. 또는 다른 이름을 선택하세요.</translation>
</message>
<message>
<source>{name} has no band GeoTIFFs beside it, such as …_VNIR_B01.tif. Download them into the same folder, and keep their names.</source>
<translation>{name} 옆에 …_VNIR_B01.tif 같은 밴드 GeoTIFF 파일이 없습니다. 같은 폴더에 내려받고 이름을 그대로 두십시오.</translation>
</message>
<message>
<source>The gains of {bands} are unknown, so they stay digital numbers. Put the scene's metadata file beside the bands.</source>
<translation>{bands}의 이득을 알 수 없어 DN 값 그대로 둡니다. 영상의 메타데이터 파일을 밴드 옆에 두십시오.</translation>
</message>
<message>
<source>ASTER's SWIR detectors failed in April 2008, so bands 4 to 9 of this scene are flagged as bad.</source>
<translation>ASTER의 SWIR 검출기는 2008년 4월에 고장 났으므로, 이 영상의 밴드 4~9를 불량 밴드로 표시합니다.</translation>
</message>
<message>
<source>These bands have only 8 bits, which is coarse for ratios. The Browser also offers 16 and 32.</source>
<translation>이 밴드들은 8비트여서 비연산에 쓰기에는 거칩니다. Copernicus Browser에서는 16비트와 32비트도 받을 수 있습니다.</translation>
</message>
<message>
<source>{name} holds no reflectance. Choose the file that starts with EMIT_L2A_RFL_.</source>
<translation>{name}에 반사율이 없습니다. 이름이 EMIT_L2A_RFL_로 시작하는 파일을 선택하십시오.</translation>
</message>
<message>
<source>{name} has no L2A SPECTRAL_IMAGE file beside it. Download the whole product as level L2A.</source>
<translation>{name} 옆에 L2A SPECTRAL_IMAGE 파일이 없습니다. L2A 수준의 제품 전체를 내려받으십시오.</translation>
</message>
<message>
<source>{name} has no METADATA.XML beside it, which gives its wavelengths and its sun.</source>
<translation>{name} 옆에 파장과 태양 위치를 알려 주는 METADATA.XML 파일이 없습니다.</translation>
</message>
<message>
<source>{name} has {count} bands, but its metadata describes {listed}. Use the files as they were downloaded.</source>
<translation>{name}의 밴드는 {count}개인데 메타데이터에는 {listed}개가 적혀 있습니다. 내려받은 그대로의 파일을 사용하십시오.</translation>
</message>
<message>
<source>The folder {path} cannot be read. Check that you may open it.</source>
<translation>{path} 폴더를 읽을 수 없습니다. 접근 권한을 확인하십시오.</translation>
</message>
<message>
<source>{name} cannot be read as an archive; the download may be incomplete. Download it again, or unpack it and choose the folder.</source>
<translation>{name} 파일을 압축 파일로 읽을 수 없습니다. 끝까지 내려받지 못했을 수 있습니다. 다시 내려받거나, 압축을 푼 뒤 폴더를 선택하십시오.</translation>
</message>
<message>
<source>{name} is not compressed, although its name says so; some browsers do that. Rename it to end in .tar, and choose it again.</source>
<translation>{name} 파일은 이름과 달리 압축되어 있지 않습니다. 일부 브라우저에서 생기는 일입니다. 이름이 .tar로 끝나도록 바꾼 뒤 다시 선택하십시오.</translation>
</message>
<message>
<source>{name} is damaged or cut short. Download it again.</source>
<translation>{name} 파일이 손상되었거나 잘렸습니다. 다시 내려받으십시오.</translation>
</message>
<message>
<source>{name} holds more than {count} files or {size} MB of metadata, far more than one scene. Unpack it and choose the MTL file of the scene you want.</source>
<translation>{name}에 파일이 {count}개 넘게 있거나 메타데이터가 {size} MB를 넘어 영상 하나의 분량보다 훨씬 많습니다. 압축을 풀고 원하는 영상의 MTL 파일을 선택하십시오.</translation>
</message>
<message>
<source>{name} needs GDAL's {driver} driver, which this installation lacks. Install a complete QGIS.</source>
<translation>{name} 파일을 읽으려면 GDAL의 {driver} 드라이버가 필요한데 설치되어 있지 않습니다. QGIS 전체를 설치하십시오.</translation>
</message>
<message>
<source>{name} has no usable {key}. Use the product as it was downloaded.</source>
<translation>{name}에 사용할 수 있는 {key} 항목이 없습니다. 내려받은 그대로의 제품을 사용하십시오.</translation>
</message>
<message>
<source>{path} has none of Hyperion's calibrated bands. Download it again.</source>
<translation>{path}에 검보정된 Hyperion 밴드가 하나도 없습니다. 다시 내려받으십시오.</translation>
</message>
<message>
<source>The product has no MTL file, so its sun is unknown and the usual scaling is assumed.</source>
<translation>제품에 MTL 파일이 없어 태양 위치를 알 수 없으며, 일반적인 배율을 가정합니다.</translation>
</message>
<message>
<source>Stripes are repaired along a track {angle:.1f}° from grid north. Bands with dead columns: {bands}.</source>
<translation>도북에서 {angle:.1f}° 기운 궤도 방향을 따라 줄무늬를 복구합니다. 불량 열이 있는 밴드: {bands}.</translation>
</message>
<message>
<source>{name} holds only fill. Download it again.</source>
<translation>{name}에 채움 값만 있습니다. 다시 내려받으십시오.</translation>
</message>
<message>
<source>{name} has more than {count} million pixels, far more than a Hyperion scene. Choose the product as it was downloaded.</source>
<translation>{name}의 픽셀이 {count}백만 개를 넘어 Hyperion 영상보다 훨씬 많습니다. 내려받은 그대로의 제품을 선택하십시오.</translation>
</message>
<message>
<source>{name} differs in size from the other bands. Download the product again.</source>
<translation>{name}의 크기가 다른 밴드와 다릅니다. 제품을 다시 내려받으십시오.</translation>
</message>
<message>
<source>{path} does not exist. Check its name and its folder.</source>
<translation>{path} 경로가 없습니다. 이름과 폴더를 확인하십시오.</translation>
</message>
<message>
<source>{path} has no Hyperion band files, such as EO1H…_B008_L1GST.TIF. Download the L1Gst or L1T GeoTIFF product, and keep the files' names.</source>
<translation>{path}에 EO1H…_B008_L1GST.TIF 같은 Hyperion 밴드 파일이 없습니다. L1Gst 또는 L1T GeoTIFF 제품을 내려받고 파일 이름을 그대로 두십시오.</translation>
</message>
<message>
<source>{path} holds several scenes: {ids}. Choose the MTL file of the one you want; if they are in an archive, unpack it first.</source>
<translation>{path}에 영상이 여러 개 있습니다: {ids}. 원하는 영상의 MTL 파일을 선택하십시오. 압축 파일 안에 있으면 먼저 압축을 푸십시오.</translation>
</message>
<message>
<source>No metadata file beside {name} lists it as a band. Download the MTL file of its product into the same folder, and keep the files' original names.</source>
<translation>같은 폴더에 {name} 파일을 밴드로 기재한 메타데이터 파일이 없습니다. 해당 제품의 MTL 파일을 같은 폴더에 내려받고 파일 이름을 그대로 두십시오.</translation>
</message>
<message>
<source>{path} holds no Landsat metadata, and no product of Sentinel-2, ASTER, EMIT, EnMAP, PRISMA or Hyperion. Choose the downloaded archive, or the folder that has its files under their original names. If you have only the bands, download the metadata file too.</source>
<translation>{path}에 Landsat 메타데이터가 없고, Sentinel-2, ASTER, EMIT, EnMAP, PRISMA, Hyperion 제품도 없습니다. 내려받은 압축 파일이나, 파일이 원래 이름대로 들어 있는 폴더를 선택하십시오. 밴드만 있다면 메타데이터 파일도 내려받으십시오.</translation>
</message>
<message>
<source>None of the band files that {name} lists, such as {example}, is beside it. Download the bands into the same folder, and keep their original names.</source>
<translation>{name}에 기재된 밴드 파일({example} 등)이 같은 폴더에 하나도 없습니다. 밴드를 같은 폴더에 내려받고 이름을 그대로 두십시오.</translation>
</message>
<message>
<source>{name} does not describe a Landsat scene of a known sensor. Choose the MTL file of a Landsat product.</source>
<translation>{name} 파일은 알려진 센서의 Landsat 영상에 대한 것이 아닙니다. Landsat 제품의 MTL 파일을 선택하십시오.</translation>
</message>
<message>
<source>{name} lacks {key}, which is needed to scale the band. Download the file again.</source>
<translation>{name}에 밴드 값 환산에 필요한 {key} 항목이 없습니다. 파일을 다시 내려받으십시오.</translation>
</message>
<message>
<source>{name} is not scene metadata: it names neither a satellite nor the sun's position. Choose the file that ends in MTL.txt (Landsat), or MTD_TL.xml in the GRANULE folder (Sentinel-2).</source>
<translation>{name} 파일은 위성 이름도 태양 위치도 없어 영상 메타데이터가 아닙니다. 이름이 MTL.txt로 끝나는 파일(Landsat)이나 GRANULE 폴더의 MTD_TL.xml(Sentinel-2)을 선택하십시오.</translation>
</message>
<message>
<source>{name} gives {key} as "{value}", which is not a possible value. Correct it, or download the file again.</source>
<translation>{name}의 {key} 항목에 있을 수 없는 값("{value}")이 적혀 있습니다. 값을 고치거나 파일을 다시 내려받으십시오.</translation>
</message>
<message>
<source>{name} has a document type declaration, which scene metadata never has. It may be a saved web page: download the metadata file itself.</source>
<translation>{name}에 영상 메타데이터에는 없는 문서 형식 선언이 있습니다. 웹 페이지를 저장한 것일 수 있으니 메타데이터 파일 자체를 내려받으십시오.</translation>
</message>
<message>
<source>{path} holds several ASTER products: {ids}. Give a band file of the one you want to "Import satellite product", and use its result. If they are in an archive, unpack it first.</source>
<translation>{path}에 ASTER 제품이 여러 개 있습니다: {ids}. 원하는 제품의 밴드 파일 하나를 "위성 제품 가져오기"에 입력하고 그 결과를 사용하십시오. 압축 파일 안에 있다면 먼저 압축을 푸십시오.</translation>
</message>
<message>
<source>{path} holds several scenes: {ids}. Choose a file of the one you want; if they are in an archive, unpack it first.</source>
<translation>{path}에 영상이 여러 개 있습니다: {ids}. 원하는 영상의 파일 하나를 선택하십시오. 압축 파일 안에 있으면 먼저 압축을 푸십시오.</translation>
</message>
<message>
<source>{name} is not reflectance on a map grid. Download the scene as level L2D.</source>
<translation>{name} 파일은 지도 격자에 놓인 반사율이 아닙니다. 영상을 L2D 수준으로 내려받으십시오.</translation>
</message>
<message>
<source>These bands are not beside the metadata and are left out: {bands}.</source>
<translation>다음 밴드는 메타데이터와 같은 폴더에 없어 뺍니다: {bands}.</translation>
</message>
<message>
<source>The sensor {sensor} is not known. Use one of: {known}.</source>
<translation>알 수 없는 센서입니다: {sensor}. 다음 중 하나를 쓰십시오: {known}.</translation>
</message>
<message>
<source>{name} does not have the band files of one tile in the GRANULE folder beside it. Download the whole product, and keep its folders.</source>
<translation>{name} 옆의 GRANULE 폴더에 타일 하나의 밴드 파일이 없습니다. 제품 전체를 내려받고 폴더 구조를 그대로 두십시오.</translation>
</message>
<message>
<source>The bands of {name} differ in their CRS or rotation. Use the files as they were downloaded.</source>
<translation>{name}의 밴드들은 좌표계나 회전이 서로 다릅니다. 내려받은 그대로의 파일을 사용하십시오.</translation>
</message>
<message>
<source>{name} cannot hold this result's values. Save it as .tif.</source>
<translation>{name}에는 이 결과의 값을 담을 수 없습니다. .tif 형식으로 저장하십시오.</translation>
</message>
<message>
<source>By its time and place, {name} was taken at night, so it has no sun.</source>
<translation>시각과 위치로 보아 {name} 영상은 밤에 촬영되었으므로 태양 위치가 없습니다.</translation>
</message>
<message>
<source>The sun's position is computed from the time and place of {name}.</source>
<translation>{name}의 촬영 시각과 위치로 태양 위치를 계산했습니다.</translation>
</message>
<message>
<source>{name} holds several rasters ({names}). Unpack it and choose one.</source>
<translation>{name}에 래스터가 여러 개 있습니다({names}). 압축을 풀고 하나를 선택하십시오.</translation>
</message>
<message>
<source>The features cannot be placed on the raster ({reason}). Check the CRS of both.</source>
<translation>객체를 래스터 위에 놓을 수 없습니다({reason}). 양쪽의 좌표계를 확인하십시오.</translation>
</message>
<message>
<source>{name} is only a header. Put its data file (.img, .dat or no extension) beside it.</source>
<translation>{name} 파일은 헤더일 뿐입니다. 데이터 파일(.img, .dat 또는 확장자 없음)을 같은 폴더에 두십시오.</translation>
</message>
<message>
<source>{name} is a container of several rasters. Add one of them to QGIS and choose that layer.</source>
<translation>{name} 파일에는 래스터가 여러 개 들어 있습니다. 그중 하나를 QGIS에 추가한 뒤 그 레이어를 선택하십시오.</translation>
</message>
<message>
<source>{name} claims to have {width} × {height} pixels, more than any map. Check its header, or download it again.</source>
<translation>{name}의 크기가 {width} × {height} 픽셀로 적혀 있어 어떤 지도보다도 큽니다. 헤더를 확인하거나 다시 내려받으십시오.</translation>
</message>
<message>
<source>it is shorter than its header says</source>
<translation>헤더에 적힌 크기보다 작음</translation>
</message>
<message>
<source>{name} cannot be opened as a raster ({reason}). Check the path, or download the file again.</source>
<translation>{name} 파일을 래스터로 열 수 없습니다({reason}). 경로를 확인하거나 파일을 다시 내려받으십시오.</translation>
</message>
<message>
<source>{name} refers to {source}, which is missing. Put that file back, or build the VRT again.</source>
<translation>{name}에서 참조하는 {source} 파일이 없습니다. 그 파일을 제자리에 두거나 VRT를 다시 만드십시오.</translation>
</message>
<message>
<source>{name} is truncated or damaged ({reason}). Download or copy it again.</source>
<translation>{name} 파일이 잘렸거나 손상되었습니다({reason}). 다시 내려받거나 복사하십시오.</translation>
</message>
<message>
<source>{name} holds other layers ({layers}), which a raster would replace. Choose a new file name.</source>
<translation>{name}에는 다른 레이어({layers})가 있어 래스터로 덮어쓰면 사라집니다. 새 파일 이름을 지정하십시오.</translation>
</message>
<message>
<source>{name} is large: {width} × {height} pixels. Try your settings on a part of it first.</source>
<translation>{name} 래스터는 {width} × {height} 픽셀로 큽니다. 먼저 일부 범위에서 설정을 시험해 보세요.</translation>
</message>
<message>
<source>{name} holds complex numbers. Convert it to amplitude first.</source>
<translation>{name}의 값이 복소수입니다. 먼저 진폭으로 변환하십시오.</translation>
</message>
<message>
<source>The extent or mask layer lies outside {name}. Choose one that overlaps it.</source>
<translation>범위 또는 마스크 레이어가 {name}의 바깥에 있습니다. 겹치는 것을 선택하십시오.</translation>
</message>
<message>
<source>its header says {width} × {height} values, but it has {count}</source>
<translation>헤더에는 값이 {width} × {height}개라고 되어 있으나 실제로는 {count}개입니다</translation>
</message>
<message>
<source>{name} is an ASTER scene in the HDF format, which LithoTrace does not read. Convert it to GeoTIFF: add its bands to QGIS, and save each with Raster &gt; Projections &gt; Warp under the scene's name and _B01.tif, _B02.tif and so on. NASA's version 004 of the scene comes as GeoTIFF files already.</source>
<translation>{name} 파일은 HDF 형식의 ASTER 영상이며 LithoTrace에서 읽을 수 없습니다. GeoTIFF로 변환하십시오. 밴드를 QGIS에 추가한 뒤 래스터 &gt; 투영 &gt; 워프로 각각 저장하고, 영상 이름 뒤에 _B01.tif, _B02.tif 등을 붙이면 됩니다. NASA의 004 버전은 처음부터 GeoTIFF 파일로 제공됩니다.</translation>
</message>
<message>
<source>{name} is a Hyperion scene in the HDF format (L1R), which is not on the map and which LithoTrace does not read. Use the scene's L1Gst or L1T GeoTIFF product, or convert it to an ENVI file with wavelengths.</source>
<translation>{name} 파일은 HDF 형식(L1R)의 Hyperion 영상으로, 지도 좌표가 없으며 LithoTrace에서 읽을 수 없습니다. 이 영상의 L1Gst 또는 L1T GeoTIFF 제품을 쓰거나, 파장이 있는 ENVI 파일로 변환하십시오.</translation>
</message>
<message>
<source>{name} is a Geosoft grid, which QGIS does not read. Convert it in Oasis montaj to an ER Mapper grid (.ers), a GXF file or a GeoTIFF of the data values, or ask its supplier for one of these.</source>
<translation>{name} 파일은 QGIS에서 읽을 수 없는 Geosoft 격자입니다. Oasis montaj에서 ER Mapper 격자(.ers), GXF 파일 또는 데이터 값이 담긴 GeoTIFF로 변환하거나, 제공처에 이 형식들 중 하나를 요청하십시오.</translation>
</message>
<message>
<source>{name} holds survey points ({kind}), not a raster. Convert them to a grid or a DEM, and save that as a GeoTIFF.</source>
<translation>{name}에는 래스터가 아니라 측정점({kind})이 들어 있습니다. 격자나 DEM으로 변환한 뒤 GeoTIFF로 저장하십시오.</translation>
</message>
<message>
<source>{name} is a {kind} archive, which LithoTrace does not open. Unpack it, for example with 7-Zip, and choose its file or folder.</source>
<translation>{name} 파일은 LithoTrace에서 열 수 없는 {kind} 압축 파일입니다. 7-Zip 등으로 압축을 푼 뒤 그 안의 파일이나 폴더를 선택하십시오.</translation>
</message>
<message>
<source>{name} only refers to data or styles it. Choose the raster file itself.</source>
<translation>{name} 파일은 데이터를 가리키거나 스타일을 정할 뿐입니다. 래스터 파일 자체를 선택하십시오.</translation>
</message>
<message>
<source>{name} is in the {kind} format, which this installation of QGIS does not read. Convert it to GeoTIFF with QGIS for Windows, or with the program that made it.</source>
<translation>{name} 파일은 {kind} 형식이며, 설치된 QGIS에서 읽을 수 없습니다. Windows용 QGIS나 이 파일을 만든 프로그램에서 GeoTIFF로 변환하십시오.</translation>
</message>
<message>
<source>{name} holds points, lines, polygons or a table, not a raster. Choose a raster, or convert it to one with QGIS's tools for interpolation or rasterising.</source>
<translation>{name}에는 래스터가 아니라 점, 선, 폴리곤 또는 표가 들어 있습니다. 래스터를 선택하거나, QGIS의 보간 또는 래스터화 도구로 래스터로 변환하십시오.</translation>
</message>
<message>
<source>{name} cannot be opened as a raster without a sound header. Put its .hdr or .ers file beside it, or convert it to GeoTIFF with the program that made it.</source>
<translation>{name} 파일은 올바른 헤더가 없어 래스터로 열 수 없습니다. .hdr 또는 .ers 파일을 옆에 두거나, 이 파일을 만든 프로그램에서 GeoTIFF로 변환하십시오.</translation>
</message>
<message>
<source>{name} is in a format that QGIS does not read as a raster. Convert it to GeoTIFF with the program that made it.</source>
<translation>{name} 파일은 QGIS에서 래스터로 읽을 수 없는 형식입니다. 이 파일을 만든 프로그램에서 GeoTIFF로 변환하십시오.</translation>
</message>
<message>
<source>The raster cannot be resampled ({reason}). Check its CRS.</source>
<translation>래스터를 리샘플링할 수 없습니다({reason}). 좌표계를 확인하십시오.</translation>
</message>
<message>
<source>{name} cannot hold this result: a GeoPackage takes only one band of values, with north up. Save it as .tif.</source>
<translation>{name}에는 이 결과를 담을 수 없습니다. GeoPackage에는 북쪽이 위인 밴드 하나의 값만 담을 수 있습니다. .tif 형식으로 저장하십시오.</translation>
</message>
<message>
<source>{name} cannot be saved in this format ({reason}). Save it as .tif.</source>
<translation>{name} 파일을 이 형식으로 저장할 수 없습니다({reason}). .tif 형식으로 저장하십시오.</translation>
</message>
<message>
<source>{name} does not give every band a wavelength. Write one a line, in nm or µm.</source>
<translation>{name} 파일에 파장이 빠진 밴드가 있습니다. 한 줄에 하나씩 nm 또는 µm 단위로 적으십시오.</translation>
</message>
<message>
<source>{name} is an image, not a spectral library. Choose a .sli file.</source>
<translation>{name} 파일은 분광 라이브러리가 아니라 영상입니다. .sli 파일을 선택하십시오.</translation>
</message>
<message>
<source>{name} lacks the size, type or wavelengths of its spectra. Export the library again.</source>
<translation>{name}에 스펙트럼의 크기, 자료형 또는 파장이 없습니다. 라이브러리를 다시 내보내십시오.</translation>
</message>
<message>
<source>{name} has over {limit} values. Export only the spectra you need.</source>
<translation>{name}의 값이 {limit}개를 넘습니다. 필요한 스펙트럼만 내보내십시오.</translation>
</message>
<message>
<source>The .sli file of {name} is missing or cut short. Copy both files to one folder.</source>
<translation>{name}의 .sli 파일이 없거나 잘렸습니다. 두 파일을 한 폴더에 복사하십시오.</translation>
</message>
<message>
<source>{name} has no .hdr file. Copy both files to one folder.</source>
<translation>{name}의 .hdr 파일이 없습니다. 두 파일을 한 폴더에 복사하십시오.</translation>
</message>
<message>
<source>The wavelengths of {name} are unknown. Put beside it the one USGS "Wavelengths" file with {count} channels.</source>
<translation>{name}의 파장을 알 수 없습니다. 채널이 {count}개인 USGS "Wavelengths" 파일 하나를 같은 폴더에 두십시오.</translation>
</message>
<message>
<source>{name} holds no spectrum. Choose a file with wavelengths in nm or µm, and values beside them.</source>
<translation>{name}에 스펙트럼이 없습니다. 파장(nm 또는 µm)과 값이 나란히 적힌 파일을 선택하십시오.</translation>
</message>
<message>
<source>{name} has format version {found}, and this LithoTrace reads up to {known}. Update the plugin.</source>
<translation>{name}의 형식 버전은 {found}인데 이 LithoTrace는 {known}까지만 읽습니다. 플러그인을 업데이트하십시오.</translation>
</message>
<message>
<source>{name} is not an MNF transform, or is damaged. Save it again with "MNF forward".</source>
<translation>{name} 파일은 MNF 변환 파일이 아니거나 손상되었습니다. "MNF 순변환"으로 다시 저장하십시오.</translation>
</message>
<message>
<source>{name}, line {line}: "{text}" is not a number. Correct it or empty the cell.</source>
<translation>{name}, {line}행: "{text}" 값은 숫자가 아닙니다. 고치거나 셀을 비우십시오.</translation>
</message>
<message>
<source>{name} holds no table of numbers. Check that you chose the right file.</source>
<translation>{name}에 숫자 테이블이 없습니다. 올바른 파일을 선택했는지 확인하십시오.</translation>
</message>
<message>
<source>{name} has more than {lines} lines, or a line of more than {length} characters: far more than a spectrum needs. Check that you chose the right file, or keep fewer samples.</source>
<translation>{name} 파일은 {lines}줄을 넘거나 {length}자를 넘는 줄이 있어 스펙트럼으로는 지나치게 큽니다. 올바른 파일인지 확인하거나 표본 수를 줄이세요.</translation>
</message>
<message>
<source>In {name}, "{text}" may be one number or two. Add a line of column names above it.</source>
<translation>{name}의 "{text}" 부분이 숫자 하나인지 둘인지 알 수 없습니다. 그 위에 열 이름을 적은 행을 추가하십시오.</translation>
</message>
<message>
<source>{name}, line {line}: there are more columns than in other lines. Correct it.</source>
<translation>{name}, {line}행: 다른 행보다 열이 많습니다. 이 행을 고치십시오.</translation>
</message>
<message>
<source>{path} is a folder. Choose a file inside it.</source>
<translation>{path} 경로는 폴더입니다. 그 안의 파일을 선택하십시오.</translation>
</message>
<message>
<source>{path} cannot be read ({reason}). Close any program that uses it, and check that you may read it.</source>
<translation>{path} 파일을 읽을 수 없습니다({reason}). 파일을 사용 중인 프로그램을 닫고 읽기 권한을 확인하십시오.</translation>
</message>
<message>
<source>{name} is not a text file. Check that you chose the right file, or download it again.</source>
<translation>{name} 파일은 텍스트 파일이 아닙니다. 올바른 파일을 선택했는지 확인하거나 다시 내려받으십시오.</translation>
</message>
<message>
<source>{name} is larger than {size:g} MB, the limit for this kind of text file. Check that you chose the right file.</source>
<translation>{name} 파일이 이런 텍스트 파일의 한도인 {size:g} MB보다 큽니다. 올바른 파일을 선택했는지 확인하십시오.</translation>
</message>
<message>
<source>these cells are not numbers, and are left out</source>
<translation>다음 셀은 숫자가 아니어서 제외합니다</translation>
</message>
<message>
<source>these cells hold a code for no value, and are left out</source>
<translation>다음 셀은 값 없음을 뜻하는 코드여서 제외합니다</translation>
</message>
<message>
<source>these cells are used as numbers; empty them if they are a code for no value</source>
<translation>다음 셀은 숫자로 사용합니다. 값 없음을 뜻하는 코드라면 셀을 비우세요</translation>
</message>
<message>
<source>only these cells have a percent sign, and are divided by 100</source>
<translation>다음 셀에만 퍼센트 기호가 있어 100으로 나눕니다</translation>
</message>
<message>
<source>{field}: these cells can be read in two ways: {cells}. "{text}" is read as {value}. If that is wrong, write the numbers without thousands separators, and with more or fewer than three decimals.</source>
<translation>{field}: 다음 셀은 두 가지로 읽을 수 있습니다: {cells}. "{text}" 값은 {value} 값으로 읽습니다. 틀렸다면 천 단위 구분 기호를 빼고, 소수 자릿수를 세 자리보다 많거나 적게 쓰세요.</translation>
</message>
<message>
<source>rows {rows} and {count} more</source>
<translation>{rows}행 외 {count}개</translation>
</message>
<message>
<source>row {row}</source>
<translation>{row}행</translation>
</message>
<message>
<source>rows {rows}</source>
<translation>{rows}행</translation>
</message>
<message>
<source>{count} more</source>
<translation>그 밖에 {count}개</translation>
</message>
<message>
<source>No VRT can point at {name} as it is. Export it as a GeoTIFF first.</source>
<translation>{name}: 이 상태로는 VRT에서 참조할 수 없습니다. 먼저 GeoTIFF로 내보내십시오.</translation>
</message>
<message>
<source>The VRT cannot be made ({reason}). Check the image.</source>
<translation>VRT를 만들 수 없습니다({reason}). 영상을 확인하십시오.</translation>
</message>
<message>
<source>The earlier {name} may hold your edits, so it is kept as {path}.</source>
<translation>이전 {name}에 편집한 내용이 있을 수 있어 {path} 파일로 보존합니다.</translation>
</message>
<message>
<source>{name} cannot be checked for edits, so it is not replaced. Close it in other programs, or choose another name.</source>
<translation>{name} 파일의 편집 여부를 확인할 수 없어 바꾸지 않았습니다. 다른 프로그램에서 파일을 닫거나 다른 이름을 선택하세요.</translation>
</message>
<message>
<source>The study area is not valid ({reason}). Run Fix geometries.</source>
<translation>연구 지역이 유효하지 않습니다({reason}). 도형 수정 도구를 실행하세요.</translation>
</message>
<message>
<source>The setting {name} cannot be {value}. Use its default, or a value near it.</source>
<translation>{name} 설정에 {value} 값은 쓸 수 없습니다. 기본값이나 그에 가까운 값을 사용하십시오.</translation>
</message>
<message>
<source>The number of directions must be even and from 4 to 32. The paper uses 16.</source>
<translation>방향 수는 4부터 32까지의 짝수여야 합니다. 논문에서는 16을 씁니다.</translation>
</message>
<message>
<source>A window of {size} pixels has no centre. Use an odd size, such as {odd}.</source>
<translation>{size}픽셀 창에는 중심이 없습니다. {odd} 같은 홀수를 쓰십시오.</translation>
</message>
<message>
<source>Cumulative share of points (%)</source>
<translation>지점의 누적 비율(%)</translation>
</message>
<message>
<source>Random points</source>
<translation>무작위 지점</translation>
</message>
<message>
<source>Points (n = {count})</source>
<translation>지점(n = {count})</translation>
</message>
<message>
<source>Median of each fifth</source>
<translation>5분위 구간별 중앙값</translation>
</message>
<message>
<source>n-dimensional view of {name}</source>
<translation>{name}의 n차원 보기</translation>
</message>
<message>
<source>Pure materials lie at the corners of this cloud of the {count} purest pixels. Click a pixel or draw around several; hold Shift to add more.</source>
<translation>가장 순수한 픽셀 {count}개로 이루어진 이 점 구름의 꼭짓점에 순수한 물질이 있습니다. 픽셀을 클릭하거나 여러 픽셀을 둘러싸게 그리십시오. Shift 키를 누른 채 선택하면 추가됩니다.</translation>
</message>
<message>
<source>Open this file in a web browser, with JavaScript on.</source>
<translation>JavaScript를 켠 웹 브라우저에서 이 파일을 여십시오.</translation>
</message>
<message>
<source>Rotate</source>
<translation>회전</translation>
</message>
<message>
<source>Next corner</source>
<translation>다음 꼭짓점</translation>
</message>
<message>
<source>Clear</source>
<translation>선택 해제</translation>
</message>
<message>
<source>Selected pixels</source>
<translation>선택한 픽셀</translation>
</message>
<message>
<source>Wavelength (nm)</source>
<translation>파장(nm)</translation>
</message>
<message>
<source>Plot from (nm)</source>
<translation>그래프 시작 파장(nm)</translation>
</message>
<message>
<source>Name</source>
<translation>이름</translation>
</message>
<message>
<source>Target</source>
<translation>대상</translation>
</message>
<message>
<source>Save as target file</source>
<translation>대상 파일로 저장</translation>
</message>
<message>
<source>The file holds the mean spectrum. Choose it as the target file of a detector.</source>
<translation>파일에는 평균 스펙트럼이 저장됩니다. 탐지 도구의 대상 파일로 선택하십시오.</translation>
</message>
<message>
<source>Map coordinates</source>
<translation>지도 좌표</translation>
</message>
<message>
<source>Pixels (%)</source>
<translation>픽셀(%)</translation>
</message>
<message>
<source>The cube lacks the bands for this index.</source>
<translation>큐브에 이 지수에 필요한 밴드가 없습니다.</translation>
</message>
<message>
<source>Threshold {value:g}</source>
<translation>임계값 {value:g}</translation>
</message>
<message>
<source>Value in the cube</source>
<translation>큐브의 값</translation>
</message>
<message>
<source>Continuum removed, offset</source>
<translation>연속체 제거(간격을 두어 표시)</translation>
</message>
<message>
<source>Dashed: the library mineral, scaled to the same depth</source>
<translation>점선: 같은 깊이로 맞춘 라이브러리 광물</translation>
</message>
<message>
<source>{name} is not a picture format. Save it as .png, .pdf or .svg.</source>
<translation>{name}: 그림 형식이 아닙니다. .png, .pdf 또는 .svg로 저장하세요.</translation>
</message>
<message>
<source>W</source>
<translation>W</translation>
</message>
<message>
<source>E</source>
<translation>E</translation>
</message>
<message>
<source>S</source>
<translation>S</translation>
</message>
<message>
<source>N</source>
<translation>N</translation>
</message>
<message>
<source>Length ({unit})</source>
<translation>길이({unit})</translation>
</message>
<message>
<source>Median {length} {unit} (n = {count})</source>
<translation>중앙값 {length} {unit} (n = {count})</translation>
</message>
<message>
<source>Strike</source>
<translation>주향</translation>
</message>
<message>
<source>Scarp</source>
<translation>단애</translation>
</message>
<message>
<source>ticks on the low side</source>
<translation>낮은 쪽에 눈금</translation>
</message>
<message>
<source>{length:g} map units</source>
<translation>{length:g} 지도 단위</translation>
</message>
<message>
<source>{length:g} km</source>
<translation>{length:g} km</translation>
</message>
<message>
<source>{length:g} m</source>
<translation>{length:g} m</translation>
</message>
<message>
<source>Dashed: connections
per branch</source>
<translation>점선: 분지당
연결 수</translation>
</message>
<message>
<source>Number of lines at least this long</source>
<translation>이 길이 이상인 선의 수</translation>
</message>
<message>
<source>Lines (n = {count})</source>
<translation>선(n = {count})</translation>
</message>
<message>
<source>Lognormal, for comparison</source>
<translation>비교용 로그정규 분포</translation>
</message>
<message>
<source>Power law from {length} {unit}: exponent {exponent:.2f} ± {error:.2f}</source>
<translation>{length} {unit} 이상의 멱법칙: 지수 {exponent:.2f} ± {error:.2f}</translation>
</message>
<message>
<source>(a poor fit)</source>
<translation>(잘 맞지 않음)</translation>
</message>
<message>
<source>(too few lines or lengths to judge)</source>
<translation>(판단하기에는 선의 수나 길이 범위가 부족함)</translation>
</message>
<message>
<source>Parameters</source>
<translation>파라미터</translation>
</message>
<message>
<source>Algorithm: {name}</source>
<translation>알고리즘: {name}</translation>
</message>
<message>
<source>Parameters that are not listed were left unset.</source>
<translation>목록에 없는 파라미터는 비워 두었습니다.</translation>
</message>
<message>
<source>Log</source>
<translation>로그</translation>
</message>
<message>
<source>Method and citation</source>
<translation>방법과 인용</translation>
</message>
<message>
<source>LithoTrace {version}, a plugin for QGIS.</source>
<translation>QGIS 플러그인 LithoTrace {version}.</translation>
</message>
<message>
<source>temporary layer</source>
<translation>임시 레이어</translation>
</message>
<message>
<source>LithoTrace's adaptive method: oriented quadrature filters at three scales, traced through position and strike, with each whole line tested against chance.</source>
<translation>LithoTrace의 적응형 방법: 세 가지 규모의 방향성 직교 위상 필터 응답을 위치와 주향을 따라 추적하고, 각 선 전체가 우연인지 검정합니다.</translation>
</message>
<message>
<source>LithoTrace's method for photos: a U-Net at three scales, trained on simulated outcrops alone.</source>
<translation>LithoTrace의 사진용 방법: 모의 노두만으로 학습한 U-Net을 세 가지 규모에 적용합니다.</translation>
</message>
<message>
<source>LithoTrace's learned method: a U-Net at four scales, trained on simulated landscapes and on faults mapped by the USGS and by P. Gayrin.</source>
<translation>LithoTrace의 학습형 방법: 모의 지형과 USGS 및 P. Gayrin의 단층도로 학습한 U-Net을 네 가지 규모에서 적용합니다.</translation>
</message>
<message>
<source>MNF component</source>
<translation>MNF 성분</translation>
</message>
<message>
<source>Eigenvalue (signal and noise over noise)</source>
<translation>고윳값(잡음 대비 신호와 잡음의 합)</translation>
</message>
<message>
<source>Kept: {count}</source>
<translation>남긴 성분: {count}개</translation>
</message>
<message>
<source>Pure noise</source>
<translation>순수 잡음</translation>
</message>
<message>
<source>Continuum removed</source>
<translation>연속체 제거</translation>
</message>
<message>
<source>Poles of fitted planes (n = {count})</source>
<translation>맞춘 평면의 극점(n = {count})</translation>
</message>
<message>
<source>Poles of straight traces (n = {count})</source>
<translation>직선 노두선의 극점(n = {count})</translation>
</message>
<message>
<source>Equal area,
lower hemisphere</source>
<translation>등면적 투영,
하반구</translation>
</message>
<message>
<source>Density of poles (multiples of uniform)</source>
<translation>극점 밀도(균일 분포의 배수)</translation>
</message>
<message>
<source>Before</source>
<translation>보정 전</translation>
</message>
<message>
<source>After</source>
<translation>보정 후</translation>
</message>
<message>
<source>Mean |r| in classes</source>
<translation>클래스 내 평균 |r|</translation>
</message>
<message>
<source>Sobel (edges)</source>
<translation>소벨(에지)</translation>
</message>
<message>
<source>Linear</source>
<translation>선형</translation>
</message>
<message>
<source>Nonlinear</source>
<translation>비선형</translation>
</message>
<message>
<source>Semilinear</source>
<translation>준선형</translation>
</message>
<message>
<source>Modified (Gurney)</source>
<translation>수정형(Gurney)</translation>
</message>
<message>
<source>Acuteness (Wang and Howarth)</source>
<translation>첨예도(Wang과 Howarth)</translation>
</message>
<message>
<source>Four masks (Kim et al.)</source>
<translation>4개 마스크(Kim 등)</translation>
</message>
<message>
<source>Decide from the image</source>
<translation>영상에서 판단</translation>
</message>
<message>
<source>Long oriented filters</source>
<translation>긴 방향성 필터</translation>
</message>
<message>
<source>Helmert</source>
<translation>헬머트</translation>
</message>
<message>
<source>Polynomial 1</source>
<translation>다항식 1</translation>
</message>
<message>
<source>Polynomial 2</source>
<translation>다항식 2</translation>
</message>
<message>
<source>Dask is not installed. Run 'python -m pip install distributed' with this Python, or leave the scheduler unset.</source>
<translation>Dask가 설치되어 있지 않습니다. 이 Python에서 'python -m pip install distributed' 명령을 실행하거나 스케줄러를 비워 두십시오.</translation>
</message>
<message>
<source>No Dask scheduler answers at {address}. Check the address, and that it is running.</source>
<translation>{address}에서 응답하는 Dask 스케줄러가 없습니다. 주소가 맞는지, 스케줄러가 실행 중인지 확인하십시오.</translation>
</message>
<message>
<source>Not every worker sees {path}. Put the inputs and the shared folder where all machines have them under the same path, and let the workers' user read them.</source>
<translation>일부 워커가 {path} 경로를 읽지 못합니다. 입력과 공유 폴더를 모든 컴퓨터에서 경로가 같은 곳에 두고, 워커를 실행하는 사용자에게 읽기 권한을 주세요.</translation>
</message>
<message>
<source>The Dask scheduler has no workers. Start some and run again.</source>
<translation>Dask 스케줄러에 워커가 없습니다. 워커를 시작한 뒤 다시 실행하십시오.</translation>
</message>
<message>
<source>Install LithoTrace {version} on every Dask worker.</source>
<translation>모든 Dask 워커에 LithoTrace {version} 버전을 설치하십시오.</translation>
</message>
<message>
<source>This tool needs the Python package {package}, which this QGIS cannot load ({reason}).</source>
<translation>이 도구에는 Python {package} 패키지가 필요하지만 이 QGIS에서 불러올 수 없습니다({reason}).</translation>
</message>
<message>
<source>Then restart QGIS.</source>
<translation>그런 다음 QGIS를 다시 시작하세요.</translation>
</message>
<message>
<source>In its environment, run: conda install -c conda-forge {package}.</source>
<translation>QGIS의 conda 환경에서 다음을 실행하세요: conda install -c conda-forge {package}.</translation>
</message>
<message>
<source>In a terminal, run: flatpak run --command=pip3 org.qgis.qgis install --user {package}.</source>
<translation>터미널에서 다음을 실행하세요: flatpak run --command=pip3 org.qgis.qgis install --user {package}.</translation>
</message>
<message>
<source>Open "OSGeo4W Setup" from the Start menu, choose Advanced Install, and select python3-{package}. Or open "OSGeo4W Shell" and run: python -m pip install {package}.</source>
<translation>시작 메뉴에서 "OSGeo4W Setup"을 열고 Advanced Install에서 python3-{package} 패키지를 선택하세요. 또는 "OSGeo4W Shell"을 열고 다음을 실행하세요: python -m pip install {package}.</translation>
</message>
<message>
<source>Install the current QGIS from qgis.org. If that lacks it too, run in Plugins &gt; Python Console: {command}.</source>
<translation>최신 QGIS를 qgis.org에서 받아 설치하세요. 거기에도 없으면 플러그인 &gt; 파이썬 콘솔에서 다음을 실행하세요: {command}.</translation>
</message>
<message>
<source>Install the system's package python3-{package}, as with apt or dnf.</source>
<translation>apt나 dnf 등으로 시스템의 python3-{package} 패키지를 설치하세요.</translation>
</message>
<message>
<source>Open "OSGeo4W Shell" from the Start menu and run: python -m pip install scikit-image.</source>
<translation>시작 메뉴에서 "OSGeo4W Shell"을 열고 다음을 실행하십시오: python -m pip install scikit-image.</translation>
</message>
<message>
<source>In Plugins &gt; Python Console, run: {command}.</source>
<translation>플러그인 &gt; 파이썬 콘솔에서 다음을 실행하십시오: {command}.</translation>
</message>
<message>
<source>Install the system's package: python3-skimage with apt, or python3-scikit-image with dnf.</source>
<translation>시스템 패키지를 설치하십시오. apt에서는 python3-skimage, dnf에서는 python3-scikit-image입니다.</translation>
</message>
<message>
<source>Ferric iron: red / green</source>
<translation>3가 철: 적색 / 녹색</translation>
</message>
<message>
<source>Ferrous iron: SWIR2 / NIR + green / red</source>
<translation>2가 철: SWIR2 / NIR + 녹색 / 적색</translation>
</message>
<message>
<source>Clay and carbonate: SWIR1 / SWIR2</source>
<translation>점토와 탄산염: SWIR1 / SWIR2</translation>
</message>
<message>
<source>Iron oxide: red / blue (not ASTER)</source>
<translation>산화철: 적색 / 청색(ASTER 불가)</translation>
</message>
<message>
<source>Ferric oxides: SWIR1 / NIR</source>
<translation>3가 철 산화물: SWIR1 / NIR</translation>
</message>
<message>
<source>Gossan: SWIR1 / red</source>
<translation>고산(산화대): SWIR1 / 적색</translation>
</message>
<message>
<source>Carbonate, chlorite and epidote: ASTER (7 + 9) / 8</source>
<translation>탄산염, 녹니석, 녹렴석: ASTER (7 + 9) / 8</translation>
</message>
<message>
<source>Dolomite: ASTER (6 + 8) / 7</source>
<translation>백운석: ASTER (6 + 8) / 7</translation>
</message>
<message>
<source>Muscovite, illite and smectite: ASTER (5 + 7) / 6</source>
<translation>백운모, 일라이트, 스멕타이트: ASTER (5 + 7) / 6</translation>
</message>
<message>
<source>Alunite and kaolinite: ASTER (4 + 6) / 5</source>
<translation>명반석과 고령석: ASTER (4 + 6) / 5</translation>
</message>
<message>
<source>Carbonate index: ASTER thermal 13 / 14</source>
<translation>탄산염 지수: ASTER 열적외 13 / 14</translation>
</message>
<message>
<source>Quartz index: ASTER thermal 11² / (10 × 12)</source>
<translation>석영 지수: ASTER 열적외 11² / (10 × 12)</translation>
</message>
<message>
<source>Mafic index: ASTER thermal 12 / 13</source>
<translation>고철질 지수: ASTER 열적외 12 / 13</translation>
</message>
<message>
<source>Rock types: SWIR2, NIR, green</source>
<translation>암상: SWIR2, NIR, 녹색</translation>
</message>
<message>
<source>Alteration, after Knepper: red / NIR, red / blue, SWIR1 / SWIR2 (not ASTER)</source>
<translation>변질대(Knepper): 적색 / NIR, 적색 / 청색, SWIR1 / SWIR2(ASTER 불가)</translation>
</message>
<message>
<source>Ophiolites, after Sultan: Landsat TM 5/7, 5/1, 5/4 × 3/4 (not ASTER)</source>
<translation>오피올라이트(Sultan): Landsat TM 5/7, 5/1, 5/4 × 3/4(ASTER 불가)</translation>
</message>
<message>
<source>Clay and carbonate: ASTER 4, 6, 8</source>
<translation>점토와 탄산염: ASTER 4, 6, 8</translation>
</message>
<message>
<source>Quartz, carbonate and mafic indices: ASTER thermal</source>
<translation>석영, 탄산염, 고철질 지수: ASTER 열적외</translation>
</message>
<message>
<source>Other bare ground</source>
<translation>기타 나지</translation>
</message>
<message>
<source>Calcite</source>
<translation>방해석</translation>
</message>
<message>
<source>Dolomite</source>
<translation>백운석</translation>
</message>
<message>
<source>Look-alike mineral</source>
<translation>유사 광물</translation>
</message>
<message>
<source>Epidote</source>
<translation>녹렴석</translation>
</message>
<message>
<source>Chlorite</source>
<translation>녹니석</translation>
</message>
<message>
<source>Serpentine</source>
<translation>사문석</translation>
</message>
<message>
<source>Actinolite</source>
<translation>양기석</translation>
</message>
<message>
<source>Talc</source>
<translation>활석</translation>
</message>
<message>
<source>Kaolinite</source>
<translation>고령석</translation>
</message>
<message>
<source>Muscovite</source>
<translation>백운모</translation>
</message>
<message>
<source>Montmorillonite</source>
<translation>몬모릴로나이트</translation>
</message>
<message>
<source>Alunite</source>
<translation>명반석</translation>
</message>
<message>
<source>Gypsum</source>
<translation>석고</translation>
</message>
<message>
<source>Lizardite</source>
<translation>리자다이트</translation>
</message>
<message>
<source>Chrysotile</source>
<translation>온석면</translation>
</message>
<message>
<source>Clinochlore</source>
<translation>사녹니석</translation>
</message>
<message>
<source>Iron clinochlore</source>
<translation>철 사녹니석</translation>
</message>
<message>
<source>Clinozoisite</source>
<translation>사유렴석</translation>
</message>
<message>
<source>Hornblende</source>
<translation>보통각섬석</translation>
</message>
<message>
<source>Phlogopite</source>
<translation>금운모</translation>
</message>
<message>
<source>Saponite</source>
<translation>사포나이트</translation>
</message>
<message>
<source>Nontronite</source>
<translation>논트로나이트</translation>
</message>
<message>
<source>Brucite</source>
<translation>수활석</translation>
</message>
<message>
<source>Dry grass</source>
<translation>마른 풀</translation>
</message>
<message>
<source>Zoisite</source>
<translation>유렴석</translation>
</message>
<message>
<source>Glaucophane</source>
<translation>남섬석</translation>
</message>
<message>
<source>Tremolite</source>
<translation>투각섬석</translation>
</message>
<message>
<source>Anthophyllite</source>
<translation>직섬석</translation>
</message>
<message>
<source>Riebeckite</source>
<translation>리베카이트</translation>
</message>
<message>
<source>Biotite</source>
<translation>흑운모</translation>
</message>
<message>
<source>Prehnite</source>
<translation>포도석</translation>
</message>
<message>
<source>Tourmaline</source>
<translation>전기석</translation>
</message>
<message>
<source>Vesuvianite</source>
<translation>베수비아나이트</translation>
</message>
<message>
<source>Vermiculite</source>
<translation>질석</translation>
</message>
<message>
<source>Illite</source>
<translation>일라이트</translation>
</message>
<message>
<source>Pyrophyllite</source>
<translation>엽랍석</translation>
</message>
<message>
<source>Dickite</source>
<translation>디카이트</translation>
</message>
<message>
<source>Jarosite</source>
<translation>자로사이트</translation>
</message>
<message>
<source>Opal</source>
<translation>단백석</translation>
</message>
<message>
<source>Buddingtonite</source>
<translation>버딩토나이트</translation>
</message>
<message>
<source>Cosine</source>
<translation>코사인</translation>
</message>
<message>
<source>Minnaert</source>
<translation>Minnaert</translation>
</message>
<message>
<source>C</source>
<translation>C</translation>
</message>
<message>
<source>Class-wise C</source>
<translation>클래스별 C</translation>
</message>
<message>
<source>SCS+C</source>
<translation>SCS+C</translation>
</message>
<message>
<source>The image and the DEM cannot be compared: one is constant or empty where they overlap. Check both.</source>
<translation>영상과 DEM을 비교할 수 없습니다. 겹치는 곳에서 한쪽의 값이 일정하거나 비어 있습니다. 둘 다 확인하십시오.</translation>
</message>
<message>
<source>Using {band}: this wavelength usually shows relief best.</source>
<translation>사용 밴드: {band}. 대개 이 파장에서 기복이 가장 잘 드러납니다.</translation>
</message>
<message>
<source>Using the first principal component, since no band is known to be near infrared.</source>
<translation>근적외선으로 확인된 밴드가 없어 제1주성분을 씁니다.</translation>
</message>
<message>
<source>the first principal component</source>
<translation>제1주성분</translation>
</message>
<message>
<source>Best match with the shaded DEM: {band}, r = {r:.3f}.</source>
<translation>DEM 음영과 가장 잘 맞는 밴드: {band}, r = {r:.3f}.</translation>
</message>
<message>
<source>The image hardly follows the shaded DEM. Check the sun's azimuth and the DEM's position.</source>
<translation>영상이 DEM 음영과 거의 맞지 않습니다. 태양 방위각과 DEM의 위치를 확인하십시오.</translation>
</message>
<message>
<source>No band follows the relief well (r is under {least}), so the usual band is used.</source>
<translation>지형 기복과 잘 맞는 밴드가 없어(r {least} 미만) 기본 밴드를 씁니다.</translation>
</message>
<message>
<source>{count} bands are empty or constant and are left out.</source>
<translation>비어 있거나 값이 일정한 밴드 {count}개를 뺍니다.</translation>
</message>
<message>
<source>{name}: the value {value} frames the data and is read as no data.</source>
<translation>{name}: 데이터를 둘러싼 값({value})을 NoData로 읽습니다.</translation>
</message>
<message>
<source>{name}: the value {value:g} is fill, and is read as no data.</source>
<translation>{name}: {value:g} 값은 채움 값이므로 NoData로 읽습니다.</translation>
</message>
<message>
<source>{name}: {count} pixels of fill that the file does not declare ({values}) are read as no data.</source>
<translation>{name}: 파일에 명시되지 않은 채움 값({values}) 픽셀 {count}개를 NoData로 읽습니다.</translation>
</message>
<message>
<source>{name} has pixels that look like fill ({values}), but may be real. They are kept as data. If they are fill, add their value as a no-data value in the layer's properties, under Transparency.</source>
<translation>{name}에 채움 값({values})처럼 보이지만 실제 값일 수도 있는 픽셀이 있습니다. 이 픽셀은 데이터로 유지합니다. 채움 값이라면 레이어 속성의 투명도에서 그 값을 NoData 값으로 추가하십시오.</translation>
</message>
<message>
<source>If that is real data, tick "Use only declared no-data values".</source>
<translation>실제 데이터라면 "명시된 NoData 값만 사용"을 선택하십시오.</translation>
</message>
<message>
<source>Using the mean of {count} bands.</source>
<translation>밴드 {count}개의 평균을 씁니다.</translation>
</message>
<message>
<source>Lines of this width are too wide for {name}, whose shorter side is {side}. Give a smaller width.</source>
<translation>이 선 폭은 짧은 변이 {side}인 {name}에 비해 너무 넓습니다. 더 작은 폭을 주세요.</translation>
</message>
<message>
<source>{name} is a hillshade, which holds no heights. Choose the DEM that it was made from.</source>
<translation>{name}: 음영기복도여서 고도 값이 없습니다. 이것을 만들 때 쓴 DEM을 선택하세요.</translation>
</message>
<message>
<source>{name} holds heights as colours ({code}), and is decoded. Tiles that were resampled or saved as JPEG give wrong heights; an ordinary DEM is safer.</source>
<translation>{name} 래스터는 고도를 색상({code})으로 담고 있어 고도로 변환합니다. 재배열했거나 JPEG로 저장한 타일은 고도가 틀리므로 일반 DEM이 더 안전합니다.</translation>
</message>
<message>
<source>{name} declares its heights in {unit}, but the Z factor of {factor:g} is used. Leave it unset to use the declared unit.</source>
<translation>{name}에 명시된 고도 단위는 {unit}이지만 입력한 Z 계수({factor:g})를 사용합니다. 명시된 단위를 쓰려면 비워 두세요.</translation>
</message>
<message>
<source>The heights of {name} are converted from {unit} to metres.</source>
<translation>{name}의 고도를 {unit}에서 미터로 변환합니다.</translation>
</message>
<message>
<source>The CRS of {name} is in {unit}, but the file does not give the unit of its heights. They are taken as metres. If they are in {unit} too, set the Z factor to {factor:.4g}.</source>
<translation>{name}의 좌표계 단위는 {unit}이지만 파일에 고도 단위가 없어 미터로 간주합니다. 고도도 {unit} 단위라면 Z 계수를 {factor:.4g}(으)로 설정하세요.</translation>
</message>
<message>
<source>{name} has heights that no place on Earth has in metres. If they are feet, set the Z factor to 0.3048; if centimetres, to 0.01.</source>
<translation>{name}의 고도는 미터 단위로는 지구상에 없는 값입니다. 피트라면 Z 계수를 0.3048로, 센티미터라면 0.01로 설정하세요.</translation>
</message>
<message>
<source>This matplotlib has no sample data. Install its sample data package.</source>
<translation>이 matplotlib에는 예제 데이터가 없습니다. matplotlib의 예제 데이터 패키지를 설치하십시오.</translation>
</message>
<message>
<source>A file could not be read or written ({reason}). Check the path and the free space.</source>
<translation>파일을 읽거나 쓰지 못했습니다({reason}). 경로와 여유 공간을 확인하십시오.</translation>
</message>
<message>
<source>The computer ran out of memory. Try a smaller area.</source>
<translation>메모리가 부족합니다. 더 작은 구역으로 실행해 보십시오.</translation>
</message>
<message>
<source>Running on {count} threads of the Dask cluster.</source>
<translation>Dask 클러스터의 스레드 {count}개로 실행합니다.</translation>
</message>
<message>
<source>{name} has only no-data pixels here. Check its no-data value, its band and the area.</source>
<translation>{name}의 이 구역에는 NoData 픽셀만 있습니다. NoData 값, 밴드, 구역을 확인하십시오.</translation>
</message>
<message>
<source>{name}: these bands hold quality flags or other data, and are not used as images: {bands}.</source>
<translation>{name}: 다음 밴드는 품질 플래그 등의 자료이므로 영상으로 쓰지 않습니다: {bands}.</translation>
</message>
<message>
<source>{name} keeps its other layers and styles.</source>
<translation>{name}의 다른 레이어와 스타일은 그대로 둡니다.</translation>
</message>
<message>
<source>The style of {name} is not saved, since {other} would take it too. Give them different names.</source>
<translation>{other}에도 적용되므로 {name}의 스타일을 저장하지 않습니다. 두 파일의 이름을 다르게 하십시오.</translation>
</message>
<message>
<source>No pixel lies on a line, so the result is empty.</source>
<translation>선 위에 놓인 픽셀이 없어 결과가 비어 있습니다.</translation>
</message>
<message>
<source>Alluvium is where {band} exceeds {threshold:.5g}.</source>
<translation>{band} 값이 {threshold:.5g}보다 큰 곳을 충적층으로 봅니다.</translation>
</message>
<message>
<source>No band of {name} is known to be blue or green. Choose that band yourself.</source>
<translation>{name}에 청색이나 녹색으로 확인된 밴드가 없습니다. 밴드를 직접 선택하십시오.</translation>
</message>
<message>
<source>Fraction of the extracted length that is correct</source>
<translation>추출한 길이 중 올바른 비율</translation>
</message>
<message>
<source>Fraction of the reference length that is found</source>
<translation>기준 길이 중 찾아낸 비율</translation>
</message>
<message>
<source>Harmonic mean of precision and recall; 1 is best</source>
<translation>정밀도와 재현율의 조화평균(1이 최고)</translation>
</message>
<message>
<source>O'Brien: correct length over reference length</source>
<translation>O'Brien: 올바른 길이 / 기준 길이</translation>
</message>
<message>
<source>O'Brien: false length over reference length</source>
<translation>O'Brien: 잘못 추출한 길이 / 기준 길이</translation>
</message>
<message>
<source>O'Brien: 1 minus accuracy</source>
<translation>O'Brien: 1에서 정확도를 뺀 값</translation>
</message>
<message>
<source>O'Brien: 100 is best, but extracting nothing scores 33</source>
<translation>O'Brien: 100이 최고이나 아무것도 추출하지 않아도 33점</translation>
</message>
<message>
<source>Extracted length in the area</source>
<translation>구역 안의 추출 길이</translation>
</message>
<message>
<source>Reference length in the area</source>
<translation>구역 안의 기준 길이</translation>
</message>
<message>
<source>Matched length, duplicates counted once</source>
<translation>일치한 길이(중복은 한 번만 계산)</translation>
</message>
<message>
<source>Distance within which lines match</source>
<translation>선이 일치한다고 보는 거리</translation>
</message>
<message>
<source>The reference has no lines. Choose another, or check its filter and its selection.</source>
<translation>기준 자료에 선이 없습니다. 다른 자료를 선택하거나 필터와 선택 상태를 확인하십시오.</translation>
</message>
<message>
<source>Lines match within {distance} and {angle:g}°.</source>
<translation>거리 {distance}, 각도 {angle:g}° 이내의 선을 일치하는 것으로 봅니다.</translation>
</message>
<message>
<source>The reference has no lines in the area. Check the area and its CRS.</source>
<translation>구역 안에 기준 선이 없습니다. 구역과 그 좌표계를 확인하십시오.</translation>
</message>
<message>
<source>The area has no polygons. Check its selection, or leave it unset.</source>
<translation>구역에 폴리곤이 없습니다. 선택 상태를 확인하거나 비워 두십시오.</translation>
</message>
<message>
<source>No line lies where the reference has lines. Check that both cover one area, and their CRSs.</source>
<translation>기준 선이 있는 곳에 선이 하나도 없습니다. 두 자료가 같은 구역인지와 각각의 좌표계를 확인하십시오.</translation>
</message>
<message>
<source>Many lines lie beyond the reference and count as false. Give the mapped area to leave them out.</source>
<translation>많은 선이 기준 자료의 바깥에 있어 잘못 추출된 것으로 집계됩니다. 이를 빼려면 조사 구역을 지정하십시오.</translation>
</message>
<message>
<source>Precision {precision:.2f}, recall {recall:.2f}, F1 {f1:.2f}. By chance, F1 would be {chance:.2f}.</source>
<translation>정밀도 {precision:.2f}, 재현율 {recall:.2f}, F1 {f1:.2f}. 우연 수준의 F1은 {chance:.2f}입니다.</translation>
</message>
<message>
<source>O'Brien: accuracy {accuracy:.2f}, commission {commission:.2f}, omission {omission:.2f}, ranking {ranking:.1f} (extracting nothing ranks 33.3).</source>
<translation>O'Brien: 정확도 {accuracy:.2f}, 포함 오차 {commission:.2f}, 누락 오차 {omission:.2f}, 순위 점수 {ranking:.1f}(아무것도 추출하지 않으면 33.3).</translation>
</message>
<message>
<source>The agreement is no better than that of the same lines shifted at random.</source>
<translation>일치도가 같은 선을 무작위로 옮겼을 때보다 낫지 않습니다.</translation>
</message>
<message>
<source>The points have no numbers in a field {name}. Choose another, or none.</source>
<translation>지점의 {name} 필드에 숫자가 없습니다. 다른 필드를 고르거나 비워 두세요.</translation>
</message>
<message>
<source>The points lie in clusters. If a cluster has one cause, such as a village or a well field, it is one piece of evidence and these p-values are too small: keep one point of each and run again.</source>
<translation>지점이 군집을 이룹니다. 군집이 마을이나 관정 단지처럼 한 가지 원인에서 생겼다면 증거 하나에 해당하므로 이 p값들은 너무 작습니다. 군집마다 한 지점만 남기고 다시 실행하세요.</translation>
</message>
<message>
<source>Distance to the nearest line ({unit})</source>
<translation>가장 가까운 선까지의 거리({unit})</translation>
</message>
<message>
<source>Lineament density (km/km²)</source>
<translation>선구조 밀도(km/km²)</translation>
</message>
<message>
<source>Lineament density (per map unit)</source>
<translation>선구조 밀도(지도 단위당)</translation>
</message>
<message>
<source>The share of points at or below each value. At any one value, 95 % of sets of as many random points fall within the grey band. Density is taken within {radius}.</source>
<translation>각 값 이하인 지점의 비율입니다. 어느 한 값에서든 같은 수의 무작위 지점 집합 중 95 %가 회색 띠 안에 듭니다. 밀도는 {radius} 이내에서 구했습니다.</translation>
</message>
<message>
<source>The points were compared with {count} sets of random points. A link need not be a cause: wells, springs and lineaments all favour valleys, and wells may have been sited on lineaments. To allow for that, give only the ground where a point could be as the study area.</source>
<translation>지점을 무작위 지점 집합 {count}개와 비교했습니다. 연관이 곧 원인은 아닙니다. 관정, 샘, 선구조는 모두 계곡에 많고, 관정은 선구조를 보고 위치를 정했을 수도 있습니다. 이를 고려하려면 지점이 있을 수 있는 곳만 연구 지역으로 지정하세요.</translation>
</message>
<message>
<source>No test is made: it takes {count} points inside the study area. Give a study area that holds them, and check the layers' CRSs.</source>
<translation>검정하지 않았습니다. 연구 지역 안에 지점이 {count}개 이상 있어야 합니다. 지점을 포함하는 연구 지역을 지정하고 레이어의 좌표계를 확인하세요.</translation>
</message>
<message>
<source>The points lie nearer to the lines than random points do.</source>
<translation>지점은 무작위 지점보다 선에 가깝습니다.</translation>
</message>
<message>
<source>The points' distances to the lines cannot be told from those of random points.</source>
<translation>지점에서 선까지의 거리는 무작위 지점과 구별되지 않습니다.</translation>
</message>
<message>
<source>The points lie farther from the lines than random points do.</source>
<translation>지점은 무작위 지점보다 선에서 멉니다.</translation>
</message>
<message>
<source>The median distance of {count} points is {observed} {unit}, against {random} {unit} by chance ({p}).</source>
<translation>지점 {count}개의 거리 중앙값은 {observed} {unit}이고, 무작위일 때는 {random} {unit}입니다({p}).</translation>
</message>
<message>
<source>The lines are sparser around the points than around random points.</source>
<translation>지점 주변의 선은 무작위 지점 주변보다 드뭅니다.</translation>
</message>
<message>
<source>The density of lines around the points cannot be told from that around random points.</source>
<translation>지점 주변의 선 밀도는 무작위 지점 주변과 구별되지 않습니다.</translation>
</message>
<message>
<source>The lines are denser around the points than around random points.</source>
<translation>지점 주변의 선은 무작위 지점 주변보다 조밀합니다.</translation>
</message>
<message>
<source>Its median is {observed}, against {random} by chance ({p}).</source>
<translation>그 중앙값은 {observed}이고, 무작위일 때는 {random}입니다({p}).</translation>
</message>
<message>
<source>{name} is not tested: that takes {count} values that differ, inside the study area.</source>
<translation>{name} 값은 검정하지 않았습니다. 연구 지역 안에 모두 같지는 않은 값이 {count}개 이상 필요합니다.</translation>
</message>
<message>
<source>{name} shows no significant trend with the distance to a line.</source>
<translation>{name} 값은 선까지의 거리에 따른 유의한 경향이 없습니다.</translation>
</message>
<message>
<source>{name} is higher near the lines.</source>
<translation>{name} 값은 선 가까이에서 더 높습니다.</translation>
</message>
<message>
<source>{name} is lower near the lines.</source>
<translation>{name} 값은 선 가까이에서 더 낮습니다.</translation>
</message>
<message>
<source>Spearman's rank correlation over {count} points is {distance} with distance, and {density} with density.</source>
<translation>지점 {count}개의 스피어만 순위 상관계수는 거리와 {distance}, 밀도와 {density}입니다.</translation>
</message>
<message>
<source>The study area has no polygons. Check its filter and its selection.</source>
<translation>연구 지역에 폴리곤이 없습니다. 필터와 선택 상태를 확인하십시오.</translation>
</message>
<message>
<source>No line lies in the study area. Check the CRS of both.</source>
<translation>연구 지역 안에 선이 없습니다. 두 레이어의 좌표계를 확인하세요.</translation>
</message>
<message>
<source>Intersections found: {count}.</source>
<translation>찾은 교차점: {count}개.</translation>
</message>
<message>
<source>The number of lines of each length or more. Short lines are under-mapped, and long ones are cut by the edge of the map, so both ends of the curve fall below the truth.</source>
<translation>각 길이 이상인 선의 수입니다. 짧은 선은 누락되기 쉽고 긴 선은 지도 가장자리에서 잘리므로, 곡선의 양 끝은 실제보다 낮습니다.</translation>
</message>
<message>
<source>No power law is fitted: that takes {count} different lengths or more.</source>
<translation>멱법칙을 맞추지 않았습니다. 서로 다른 길이가 {count}개 이상 필요합니다.</translation>
</message>
<message>
<source>The best power law has the cumulative exponent {exponent:.2f} ± {error:.2f}, for the {count} of {total} lines from {length} {unit} up.</source>
<translation>가장 잘 맞는 멱법칙의 누적 지수는 {exponent:.2f} ± {error:.2f}입니다. 선 {total}개 중 {length} {unit} 이상인 {count}개에 맞추었습니다.</translation>
</message>
<message>
<source>It fits poorly (p = {p:.2g}): do not use this exponent.</source>
<translation>잘 맞지 않습니다(p = {p:.2g}). 이 지수를 쓰지 마세요.</translation>
</message>
<message>
<source>These lines span a factor of {span:.1f} in length. It takes 50 lines and a factor of 10 to tell a power law from other distributions, so this is no evidence of one.</source>
<translation>이 선들의 길이 범위는 {span:.1f}배입니다. 멱법칙을 다른 분포와 구별하려면 선 50개와 10배의 범위가 필요하므로, 이것은 멱법칙의 증거가 아닙니다.</translation>
</message>
<message>
<source>It is a plausible fit (p = {p:.2g}), which does not rule out others such as the lognormal.</source>
<translation>타당한 적합입니다(p = {p:.2g}). 다만 로그정규 분포 같은 다른 분포를 배제하지는 못합니다.</translation>
</message>
<message>
<source>Intersections per km²</source>
<translation>km²당 교차점 수</translation>
</message>
<message>
<source>Intersections per square map unit</source>
<translation>제곱 지도 단위당 교차점 수</translation>
</message>
<message>
<source>The layer has no lines, so a density map has no extent. Check its filter and its selection.</source>
<translation>레이어에 선이 없어 밀도 지도의 범위를 정할 수 없습니다. 필터와 선택 상태를 확인하십시오.</translation>
</message>
<message>
<source>The lines outline no study area, so the density fades out around them.</source>
<translation>선들로는 연구 지역을 정할 수 없어 밀도가 선 주위에서 점차 줄어듭니다.</translation>
</message>
<message>
<source>The layer's CRS distorts this area, so the raster is in a projection centred on it.</source>
<translation>레이어의 좌표계는 이 구역에서 왜곡이 커서, 이 구역을 중심으로 한 투영으로 래스터를 만듭니다.</translation>
</message>
<message>
<source>The study area is taken to be the convex hull of the lines.</source>
<translation>선의 볼록 껍질을 연구 지역으로 봅니다.</translation>
</message>
<message>
<source>The search radius may be at most {radius}, and the cell size {size}. Give less, or leave them unset.</source>
<translation>검색 반경은 최대 {radius}, 셀 크기는 최대 {size}입니다. 더 작은 값을 주거나 비워 두세요.</translation>
</message>
<message>
<source>Cells of {size} are too small for this area and radius. Give at least {least}, or leave it unset.</source>
<translation>{size} 크기의 셀은 이 구역과 반경에 비해 너무 작습니다. {least} 이상을 입력하거나 비워 두십시오.</translation>
</message>
<message>
<source>Search radius {radius}, cell size {size}.</source>
<translation>검색 반경 {radius}, 셀 크기 {size}.</translation>
</message>
<message>
<source>The radius is less than a cell, so each cell shows only what lies in it. Both are in metres.</source>
<translation>반경이 셀보다 작아 각 셀에는 그 안에 든 것만 나타납니다. 두 값 모두 미터 단위입니다.</translation>
</message>
<message>
<source>A class width of {width:g} gives over {limit} classes. It is in metres: raise it, or leave it unset.</source>
<translation>계급 폭이 {width:g}이면 계급이 {limit}개를 넘습니다. 미터 단위이므로 값을 높이거나 비워 두십시오.</translation>
</message>
<message>
<source>Length classes are {width} wide.</source>
<translation>길이 계급의 폭은 {width}입니다.</translation>
</message>
<message>
<source>Lengths along the ground. Each part of a multipart feature is one line.</source>
<translation>지상 길이입니다. 멀티파트 객체는 각 부분을 선 하나로 셉니다.</translation>
</message>
<message>
<source>Total length ({unit})</source>
<translation>총길이({unit})</translation>
</message>
<message>
<source>Shortest ({unit})</source>
<translation>최단 길이({unit})</translation>
</message>
<message>
<source>Median length ({unit})</source>
<translation>길이 중앙값({unit})</translation>
</message>
<message>
<source>Mean length ({unit})</source>
<translation>평균 길이({unit})</translation>
</message>
<message>
<source>Longest ({unit})</source>
<translation>최장 길이({unit})</translation>
</message>
<message>
<source>The layer has no lines, so there is no map to save. Check its filter and selection.</source>
<translation>레이어에 선이 없어 저장할 지도가 없습니다. 필터와 선택을 확인하세요.</translation>
</message>
<message>
<source>Strikes and lengths</source>
<translation>주향과 길이</translation>
</message>
<message>
<source>The report has no density map. {reason}</source>
<translation>보고서에 밀도도를 넣지 못했습니다. {reason}</translation>
</message>
<message>
<source>Density</source>
<translation>밀도</translation>
</message>
<message>
<source>Statistics</source>
<translation>통계</translation>
</message>
<message>
<source>major faults</source>
<translation>주요 단층</translation>
</message>
<message>
<source>other lineaments</source>
<translation>그 밖의 선구조</translation>
</message>
<message>
<source>Rank</source>
<translation>순위</translation>
</message>
<message>
<source>Kind</source>
<translation>종류</translation>
</message>
<message>
<source>A lineament is a line seen in the data. Whether it is a fault must be checked in the field.</source>
<translation>선구조는 자료에서 보이는 선입니다. 단층인지는 현장에서 확인해야 합니다.</translation>
</message>
<message>
<source>Median confidence</source>
<translation>신뢰도 중앙값</translation>
</message>
<message>
<source>valley</source>
<translation>계곡</translation>
</message>
<message>
<source>ridge</source>
<translation>능선</translation>
</message>
<message>
<source>scarp</source>
<translation>단애</translation>
</message>
<message>
<source>range front</source>
<translation>산지 전면</translation>
</message>
<message>
<source>tonal edge</source>
<translation>명암 경계</translation>
</message>
<message>
<source>line</source>
<translation>선</translation>
</message>
<message>
<source>learned</source>
<translation>학습형</translation>
</message>
<message>
<source>adaptive</source>
<translation>적응형</translation>
</message>
<message>
<source>edge and link</source>
<translation>에지 추출과 연결</translation>
</message>
<message>
<source>standard Hough</source>
<translation>표준 허프 변환</translation>
</message>
<message>
<source>These fields are measured anew: {names}.</source>
<translation>다음 필드를 다시 측정합니다: {names}.</translation>
</message>
<message>
<source>Lines before splitting: {before}. After: {after}.</source>
<translation>나누기 전의 선: {before}개. 나눈 후: {after}개.</translation>
</message>
<message>
<source>{length:.10g} m</source>
<translation>{length:.10g} m</translation>
</message>
<message>
<source>{length:.10g} map units</source>
<translation>{length:.10g} 지도 단위</translation>
</message>
<message>
<source>The layer has no lines. Check its filter and its selection.</source>
<translation>레이어에 선이 없습니다. 필터와 선택 상태를 확인하십시오.</translation>
</message>
<message>
<source>Features without a line, which are not measured: {count}.</source>
<translation>선이 없어 측정하지 않은 객체: {count}개.</translation>
</message>
<message>
<source>The layer has no CRS, so distances are in its own units.</source>
<translation>레이어에 좌표계가 없어 거리는 레이어 자체의 단위를 따릅니다.</translation>
</message>
<message>
<source>Lines before merging: {before}. After: {after}.</source>
<translation>병합 전의 선: {before}개. 병합 후: {after}개.</translation>
</message>
<message>
<source>Lines that join end to end count as one, and an end on the boundary does not count, so the number of lines from the nodes can differ from the layer's.</source>
<translation>끝과 끝이 이어진 선은 하나로 세고 경계 위의 끝은 세지 않으므로, 노드로 센 선의 수는 레이어의 선 수와 다를 수 있습니다.</translation>
</message>
<message>
<source>Nodes and branches</source>
<translation>절점과 분지</translation>
</message>
<message>
<source>A free end</source>
<translation>자유 끝점</translation>
</message>
<message>
<source>One line ends on another</source>
<translation>한 선이 다른 선에서 끝남</translation>
</message>
<message>
<source>Lines cross</source>
<translation>선이 교차함</translation>
</message>
<message>
<source>An end on the study area's boundary; no node</source>
<translation>연구 지역 경계 위의 끝점이며 절점이 아님</translation>
</message>
<message>
<source>Class</source>
<translation>클래스</translation>
</message>
<message>
<source>Meaning</source>
<translation>의미</translation>
</message>
<message>
<source>Count</source>
<translation>개수</translation>
</message>
<message>
<source>Branch</source>
<translation>분지</translation>
</message>
<message>
<source>A branch's ends are connected (C: a Y or X node), isolated (I) or on the boundary (E).</source>
<translation>분지의 끝은 연결되어 있거나(C: Y 또는 X 절점), 고립되어 있거나(I), 경계 위에 있습니다(E).</translation>
</message>
<message>
<source>Lengths of the lines</source>
<translation>선의 길이</translation>
</message>
<message>
<source>Lines, counted from the nodes</source>
<translation>절점으로 센 선의 수</translation>
</message>
<message>
<source>Branches, counted from the nodes</source>
<translation>절점으로 센 분지의 수</translation>
</message>
<message>
<source>Mean branch length ({unit})</source>
<translation>평균 분지 길이({unit})</translation>
</message>
<message>
<source>Area ({unit}²)</source>
<translation>면적({unit}²)</translation>
</message>
<message>
<source>Intensity P21 ({unit}/{unit}²)</source>
<translation>단열 강도 P21({unit}/{unit}²)</translation>
</message>
<message>
<source>Lines per {unit}² (P20)</source>
<translation>{unit}²당 선의 수(P20)</translation>
</message>
<message>
<source>Dimensionless intensity B22</source>
<translation>무차원 강도 B22</translation>
</message>
<message>
<source>Snapping tolerance</source>
<translation>스냅 허용 오차</translation>
</message>
<message>
<source>A snapping tolerance of {tolerance} would swallow lines whose median length is {length}. Give less than half of that, or leave it unset.</source>
<translation>스냅 허용 오차({tolerance})가 선 길이의 중앙값({length})에 비해 너무 큽니다. 그 절반보다 작은 값을 넣거나 비워 두세요.</translation>
</message>
<message>
<source>Ends snap to lines within {distance}.</source>
<translation>{distance} 이내의 끝점을 선에 스냅합니다.</translation>
</message>
<message>
<source>Lines shorter than the snapping tolerance, which are left out: {count}.</source>
<translation>스냅 허용 오차보다 짧아 제외한 선: {count}개.</translation>
</message>
<message>
<source>{count} ends lie on the rectangle around the lines, and count as I nodes. If the map was cut there, give that rectangle as the study area.</source>
<translation>끝점 {count}개가 선을 둘러싼 직사각형 위에 있으며 I 절점으로 셉니다. 지도가 그곳에서 잘렸다면 그 직사각형을 연구 지역으로 지정하세요.</translation>
</message>
<message>
<source>Nodes: {i} I, {y} Y and {x} X. Ends on the boundary: {e}.</source>
<translation>절점: I {i}개, Y {y}개, X {x}개. 경계 위의 끝점: {e}개.</translation>
</message>
<message>
<source>Connections per branch: {value:.2f} of at most 2.</source>
<translation>분지당 연결 수: {value:.2f}(최대 2).</translation>
</message>
<message>
<source>Nodes where more than four branches meet, each of which is one X node: {count}.</source>
<translation>분지가 다섯 개 이상 만나 각각 X 절점 하나로 센 곳: {count}개.</translation>
</message>
<message>
<source>The shares of I, Y and X nodes. The dashed lines join networks with equal connections per branch.</source>
<translation>I, Y, X 절점의 비율입니다. 점선은 분지당 연결 수가 같은 단열망을 잇습니다.</translation>
</message>
<message>
<source>The layer's own field {name} is kept as {new}.</source>
<translation>레이어의 기존 {name} 필드는 {new} 필드로 보존합니다.</translation>
</message>
<message>
<source>Only one of the two inputs has a CRS. They are taken to share it.</source>
<translation>두 입력 중 하나에만 좌표계가 있습니다. 둘의 좌표계가 같다고 가정합니다.</translation>
</message>
<message>
<source>A distance of {distance:g} is too small for this much line. It is in metres: give at least {least:g}, or use a smaller area.</source>
<translation>거리 값({distance:g})이 선의 양에 비해 너무 작습니다. 미터 단위이므로 {least:g} 이상을 입력하거나 구역을 줄이십시오.</translation>
</message>
<message>
<source>The point layer has no points. Check its filter and its selection.</source>
<translation>포인트 레이어에 지점이 없습니다. 필터와 선택을 확인하세요.</translation>
</message>
<message>
<source>The points' coordinates do not fit their CRS. Assign the right one to the layer.</source>
<translation>지점의 좌표가 좌표계와 맞지 않습니다. 레이어에 올바른 좌표계를 지정하세요.</translation>
</message>
<message>
<source>Features without a usable point, which are not measured: {count}.</source>
<translation>쓸 수 있는 지점이 없어 측정하지 않은 객체: {count}개.</translation>
</message>
<message>
<source>Points on or outside the study area's edge, which are not tested: {count}.</source>
<translation>연구 지역의 경계 위나 바깥에 있어 검정하지 않은 지점: {count}개.</translation>
</message>
<message>
<source>Points that repeat another's place, which are not tested: {count}.</source>
<translation>다른 지점과 위치가 같아 검정하지 않은 지점: {count}개.</translation>
</message>
<message>
<source>stereographic, centred on the map</source>
<translation>지도 중심의 평사 투영</translation>
</message>
<message>
<source>Projection: {name}. Degrees: WGS 84.</source>
<translation>투영: {name}. 경위도: WGS 84.</translation>
</message>
<message>
<source>The lines have no ranks. Choose "All lines", or add a field named rank with 1 for each major fault and 2 for the rest.</source>
<translation>선에 등급이 없습니다. "전체 선"을 선택하거나, rank 필드를 추가해 주요 단층에는 1, 나머지에는 2를 입력하세요.</translation>
</message>
<message>
<source>Lines of the chosen rank: {count} of {total}.</source>
<translation>선택한 등급의 선: {total}개 중 {count}개.</translation>
</message>
<message>
<source>{name} has too many marked pixels to be a map of lines. Give a raster that is 0 or no data everywhere but on the lines.</source>
<translation>{name}에는 선 지도로 보기에 표시된 픽셀이 너무 많습니다. 선이 아닌 곳이 모두 0 또는 NoData인 래스터를 지정하십시오.</translation>
</message>
<message>
<source>Lines count as running along the layer where they stay within {distance} of it for {run}.</source>
<translation>레이어에서 {distance} 이내로 {run} 이상 이어지는 선을 레이어를 따라가는 것으로 봅니다.</translation>
</message>
<message>
<source>The other layer has nothing near the lines, so none is removed. Check its area and its CRS.</source>
<translation>선 가까이에 다른 레이어의 객체가 없어 아무것도 제거하지 않습니다. 그 레이어의 구역과 좌표계를 확인하십시오.</translation>
</message>
<message>
<source>Remaining pieces shorter than {length} are removed too.</source>
<translation>{length}보다 짧은 나머지 조각도 제거합니다.</translation>
</message>
<message>
<source>Removed: {length}, from {count} of {total} lines.</source>
<translation>선 {total}개 중 {count}개에서 {length}만큼 제거했습니다.</translation>
</message>
<message>
<source>Lines: {count}.</source>
<translation>선: {count}개.</translation>
</message>
<message>
<source>Colours show the strike from end to end.</source>
<translation>색은 양 끝을 잇는 주향을 나타냅니다.</translation>
</message>
<message>
<source>Bold lines are major faults.</source>
<translation>굵은 선은 주요 단층입니다.</translation>
</message>
<message>
<source>The relief is lit from the north-west.</source>
<translation>음영기복도의 광원은 북서쪽입니다.</translation>
</message>
<message>
<source>Coordinates: {crs}.</source>
<translation>좌표계: {crs}.</translation>
</message>
<message>
<source>Length of line per area, with a search radius of {radius}.</source>
<translation>단위 면적당 선의 길이이며 검색 반경은 {radius}입니다.</translation>
</message>
<message>
<source>Outside the units</source>
<translation>지질 단위 밖</translation>
</message>
<message>
<source>The field {name} divides the lines into {count} groups, and at most {limit} can be compared. Choose a field with fewer values, such as the rock type.</source>
<translation>{name} 필드는 선을 {count}개 그룹으로 나누지만 최대 {limit}개까지만 비교할 수 있습니다. 암종처럼 값의 종류가 적은 필드를 선택하세요.</translation>
</message>
<message>
<source>No line lies inside the geological units. Check the area and the CRS of both layers.</source>
<translation>지질 단위 안에 있는 선이 없습니다. 두 레이어의 범위와 좌표계를 확인하세요.</translation>
</message>
<message>
<source>There is no field {name}. Choose one of: {names}.</source>
<translation>{name} 필드가 없습니다. 다음 중에서 선택하세요: {names}.</translation>
</message>
<message>
<source>No value</source>
<translation>값 없음</translation>
</message>
<message>
<source>petal area shows the number of lines</source>
<translation>꽃잎 면적이 선의 개수를 나타냄</translation>
</message>
<message>
<source>petal radius shows the number of lines</source>
<translation>꽃잎 반지름이 선의 개수를 나타냄</translation>
</message>
<message>
<source>petal area shows length</source>
<translation>꽃잎 면적이 길이를 나타냄</translation>
</message>
<message>
<source>petal radius shows length</source>
<translation>꽃잎 반지름이 길이를 나타냄</translation>
</message>
<message>
<source>{width:g}° sectors; {scale}</source>
<translation>{width:g}° 구간, {scale}</translation>
</message>
<message>
<source>Grey: strikes that the sun hides</source>
<translation>회색: 태양 때문에 잘 보이지 않는 주향</translation>
</message>
<message>
<source>Strikes from true north.</source>
<translation>주향은 진북 기준입니다.</translation>
</message>
<message>
<source>Strikes from the top of the map.</source>
<translation>주향은 지도의 위쪽 기준입니다.</translation>
</message>
<message>
<source>Each line counts once, with its strike from end to end.</source>
<translation>각 선은 양 끝을 잇는 주향으로 한 번 집계됩니다.</translation>
</message>
<message>
<source>They are weighted by length: a curved line counts with the strike of each of its segments.</source>
<translation>길이로 가중하며, 곡선은 각 선분의 주향으로 집계됩니다.</translation>
</message>
<message>
<source>Each rose adds up to 100 %, and all have the same scale.</source>
<translation>각 장미도의 합은 100 %이고 눈금은 모두 같습니다.</translation>
</message>
<message>
<source>Many lines within {angle:g}° of the sun's azimuth are missed in an image.</source>
<translation>영상에서는 태양 방위각에서 {angle:g}° 이내의 선이 많이 누락됩니다.</translation>
</message>
<message>
<source>Set</source>
<translation>주향군</translation>
</message>
<message>
<source>Trend</source>
<translation>방향</translation>
</message>
<message>
<source>Mean strike</source>
<translation>평균 주향</translation>
</message>
<message>
<source>Range</source>
<translation>범위</translation>
</message>
<message>
<source>Share (%)</source>
<translation>비율(%)</translation>
</message>
<message>
<source>The figure shows {count} of the {total} roses, those with most length. The page and the table give the sets of all.</source>
<translation>그림에는 장미도 {total}개 중 길이가 가장 긴 {count}개를 표시합니다. 페이지와 표에는 모든 주향군이 있습니다.</translation>
</message>
<message>
<source>The second layer has no field {name}, so it is not divided.</source>
<translation>두 번째 레이어에는 {name} 필드가 없어 나누지 않습니다.</translation>
</message>
<message>
<source>Strike sets: {strikes}.</source>
<translation>주향군: {strikes}.</translation>
</message>
<message>
<source>No strike set is statistically significant: the strikes are uniform, or the lines are too few.</source>
<translation>통계적으로 유의한 주향군이 없습니다. 주향이 고르게 분포하거나 선이 너무 적습니다.</translation>
</message>
<message>
<source>No strike set is statistically significant. The main trend is {trend} ({strike}): {share:.0%} of the rose lies within {angle}° of it, where uniform strikes would give {uniform:.0%}. This may be chance.</source>
<translation>통계적으로 유의한 주향군이 없습니다. 주 방향은 {trend}({strike})입니다. 장미도의 {share:.0%}가 이 방향에서 {angle}° 이내에 있으며, 주향이 균일하다면 {uniform:.0%}입니다. 우연일 수 있습니다.</translation>
</message>
<message>
<source>The peak at {strikes} may be a product of the sun (azimuth {sun}). Lines that strike towards the sun are missed, so ground with no preferred strike can give such a peak. Check it with lines from a DEM, or from an image with another sun.</source>
<translation>{strikes}의 피크는 태양(방위각 {sun}) 때문에 생겼을 수 있습니다. 태양 쪽으로 뻗은 선은 검출되지 않으므로 우세한 주향이 없는 지형에서도 이런 피크가 나올 수 있습니다. DEM이나 태양 방향이 다른 영상에서 얻은 선으로 확인하세요.</translation>
</message>
<message>
<source>These lines come from an image. Its rose always has too few strikes near the sun's azimuth ({sun}), and too many across it. A peak across the sun may be false even without a warning: check it with a DEM.</source>
<translation>이 선은 영상에서 얻은 것입니다. 영상의 장미도는 항상 태양 방위각({sun}) 부근의 주향이 실제보다 적고, 이를 가로지르는 주향은 많습니다. 태양을 가로지르는 피크는 경고가 없어도 거짓일 수 있으니 DEM으로 확인하세요.</translation>
</message>
<message>
<source>Set {number}: {strike} ± {spread:.0f}°, {share:.0%}</source>
<translation>주향군 {number}: {strike} ± {spread:.0f}°, {share:.0%}</translation>
</message>
<message>
<source>Main trend {strike} (not significant)</source>
<translation>주 방향 {strike}(유의하지 않음)</translation>
</message>
<message>
<source>n = {count}, total length {length} {unit}</source>
<translation>n = {count}, 총길이 {length} {unit}</translation>
</message>
<message>
<source>Sun azimuth {sun}</source>
<translation>태양 방위각 {sun}</translation>
</message>
<message>
<source>* may be a product of the sun</source>
<translation>* 태양 때문에 생겼을 수 있음</translation>
</message>
<message>
<source>The lines step from pixel to pixel, so their strikes are taken after straightening the steps.</source>
<translation>선이 픽셀을 따라 계단 모양이어서 계단을 편 뒤 주향을 구합니다.</translation>
</message>
<message>
<source>The study area is taken to be the ground that both the points and the lines surround.</source>
<translation>지점과 선이 함께 둘러싸는 곳을 연구 지역으로 봅니다.</translation>
</message>
<message>
<source>The points cover a small part of the map, and the test looks only at that part. If they could have been anywhere on it, give the study area.</source>
<translation>지점이 지도의 일부만 덮고 있어 검정도 그 부분만 봅니다. 지점이 지도 어디에나 있을 수 있었다면 연구 지역을 지정하세요.</translation>
</message>
<message>
<source>A plane is fitted</source>
<translation>평면을 맞춤</translation>
</message>
<message>
<source>Drawn straight across relief: vertical, if the trace really is that straight</source>
<translation>기복을 가로질러 직선으로 그려짐: 노두선이 실제로 그만큼 곧다면 수직임</translation>
</message>
<message>
<source>No plane: fewer than three points with a height</source>
<translation>평면 없음: 고도가 있는 점이 세 개 미만임</translation>
</message>
<message>
<source>No plane: within its errors the trace is a straight line in space</source>
<translation>평면 없음: 노두선이 오차 범위에서 공간상의 직선임</translation>
</message>
<message>
<source>No plane: the trace follows a valley floor, a crest, or flat or evenly sloping ground</source>
<translation>평면 없음: 노두선이 계곡 바닥, 능선, 평지 또는 고른 사면을 따라감</translation>
</message>
<message>
<source>No plane: the trace follows a contour, as a horizontal bed, a terrace or a road does</source>
<translation>평면 없음: 노두선이 수평층, 단구, 도로처럼 등고선을 따라감</translation>
</message>
<message>
<source>No plane: its uncertainty is over the limit</source>
<translation>평면 없음: 불확도가 한계를 넘음</translation>
</message>
<message>
<source>No plane: an automatic line runs halfway up its scarp, not where the fault crops out</source>
<translation>평면 없음: 자동 추출한 선은 단층이 드러난 곳이 아니라 단애의 중턱을 지남</translation>
</message>
<message>
<source>Dip and dip direction</source>
<translation>경사와 경사 방향</translation>
</message>
<message>
<source>Each point is the pole of one plane. North is true north.</source>
<translation>각 점은 한 평면의 극점입니다. 북쪽은 진북입니다.</translation>
</message>
<message>
<source>Result</source>
<translation>결과</translation>
</message>
<message>
<source>With no CRS, the dips are right only if the heights are in the unit of the map.</source>
<translation>좌표계가 없으므로 고도의 단위가 지도 단위와 같을 때만 경사가 맞습니다.</translation>
</message>
<message>
<source>No line crosses three pixels of the DEM. Check that both cover one area, and their CRSs.</source>
<translation>DEM의 픽셀 세 개를 지나는 선이 없습니다. 두 레이어가 같은 지역을 덮는지, 좌표계가 맞는지 확인하세요.</translation>
</message>
<message>
<source>The relief tells the plane of no line. A trace must cross ridges and valleys.</source>
<translation>지형 기복으로 평면을 알 수 있는 선이 없습니다. 노두선은 능선과 계곡을 가로질러야 합니다.</translation>
</message>
<message>
<source>Each dip assumes that the line is the outcrop of one plane, drawn with its bends. A line that was smoothed or generalised, as automatic lineaments are, can be much farther off than its stated error.</source>
<translation>각 경사는 선이 한 평면의 노두선이고 굴곡까지 그려졌다고 가정합니다. 자동 추출한 선구조처럼 평활화하거나 단순화한 선은 표시된 오차보다 훨씬 크게 틀릴 수 있습니다.</translation>
</message>
<message>
<source>Only the learned method gives a fault probability. Choose it, or skip that output.</source>
<translation>단층 확률은 학습형 방법에서만 나옵니다. 학습형 방법을 선택하거나 이 출력을 건너뛰십시오.</translation>
</message>
<message>
<source>In a DEM as fine as {name}, roads, banks and ditches look like faults and may be drawn. To leave them out, set the scale of interest to {scale} or more.</source>
<translation>{name}처럼 해상도가 높은 DEM에서는 도로, 둑, 도랑이 단층처럼 보여 추출될 수 있습니다. 이를 제외하려면 관심 규모를 {scale} 이상으로 설정하세요.</translation>
</message>
<message>
<source>No band is known to be blue or green, so alluvial plains are not traced.</source>
<translation>청색이나 녹색으로 확인된 밴드가 없어 충적 평야를 추적하지 않습니다.</translation>
</message>
<message>
<source>No edge is both strong and long enough. Lower GTHR or LTHR, and check the band.</source>
<translation>충분히 강하면서 긴 에지가 없습니다. GTHR이나 LTHR을 낮추고 밴드를 확인하십시오.</translation>
</message>
<message>
<source>CLAHE's window: {width} × {height} pixels.</source>
<translation>CLAHE 창 크기: {width} × {height} 픽셀.</translation>
</message>
<message>
<source>Frangi's gamma: {gamma:.6g}.</source>
<translation>Frangi의 감마: {gamma:.6g}.</translation>
</message>
<message>
<source>If the lines are brighter than the rock, set "Look for" to "Bright veins".</source>
<translation>선이 암석보다 밝으면 "찾을 대상"을 "밝은 세맥"으로 설정하세요.</translation>
</message>
<message>
<source>Pixels of {size} are too large for {name}, whose own are {own}. Give less, or leave it unset.</source>
<translation>픽셀 크기 {size}: {name}에 비해 너무 큽니다(원래 픽셀 {own}). 더 작은 값을 입력하거나 비워 두세요.</translation>
</message>
<message>
<source>Most pixels of {name} are not zero, so it is not a raster of lines. Run STA, DSTA or a line detector on it first.</source>
<translation>{name}의 픽셀 대부분이 0이 아니므로 선 래스터가 아닙니다. 먼저 STA, DSTA 또는 선 탐지를 실행하십시오.</translation>
</message>
<message>
<source>The DEM's pixels of {size} are much coarser than the image's, so the lines come from the image. To use the DEM, set the scale of interest to {scale}.</source>
<translation>DEM의 픽셀({size})이 영상보다 훨씬 커서 영상에서 선을 추출합니다. DEM을 사용하려면 관심 규모를 {scale} 값으로 설정하세요.</translation>
</message>
<message>
<source>The lines come from the DEM, which shows them better than an image does.</source>
<translation>DEM이 영상보다 선구조를 잘 보여 주므로 DEM에서 선을 추출합니다.</translation>
</message>
<message>
<source>The lines come from the DEM, and from the image on the {share:.0%} that it lacks.</source>
<translation>DEM에서 선을 추출하고, DEM이 없는 {share:.0%}에서는 영상을 사용합니다.</translation>
</message>
<message>
<source>Flat ground at height 0 is read as sea. No lines are drawn along its coast.</source>
<translation>고도가 0인 평탄면은 바다로 간주합니다. 해안을 따라서는 선을 그리지 않습니다.</translation>
</message>
<message>
<source>Lineaments found: {count}, each at least {length} long.</source>
<translation>찾은 선구조: {count}개(길이 {length} 이상).</translation>
</message>
<message>
<source>A shorter minimum length would keep some.</source>
<translation>최소 길이를 줄이면 일부가 남습니다.</translation>
</message>
<message>
<source>No lineaments were found, so the layer is empty.</source>
<translation>선구조를 찾지 못해 레이어가 비어 있습니다.</translation>
</message>
<message>
<source>For the mask, these bands are taken as blue, green, red and infrared: {numbers}.</source>
<translation>마스크를 만들 때 다음 밴드를 청색, 녹색, 적색, 적외선으로 간주합니다: {numbers}.</translation>
</message>
<message>
<source>Narrow gaps of no data, such as Landsat 7's scan gaps, are interpolated: {share:.1%} of the image.</source>
<translation>Landsat 7의 스캔 결손과 같은 좁은 NoData 틈을 보간합니다: 영상의 {share:.1%}.</translation>
</message>
<message>
<source>The profile needs a middle pixel. Give an odd length, such as 3, 5 or 7.</source>
<translation>프로파일에는 가운데 픽셀이 있어야 합니다. 길이를 3, 5, 7 같은 홀수로 입력하십시오.</translation>
</message>
<message>
<source>Threshold: {value:.4g}.</source>
<translation>임계값: {value:.4g}.</translation>
</message>
<message>
<source>Clouds and water are not left out: {name} has no quality band, and no known green, red and near-infrared bands.</source>
<translation>구름과 수면을 제외하지 않습니다. {name}에는 품질 밴드가 없고, 녹색, 적색, 근적외선 밴드도 알 수 없습니다.</translation>
</message>
<message>
<source>Clouds and water seem to cover nearly the whole scene, so they are not left out.</source>
<translation>구름과 수면이 영상을 거의 다 덮은 것으로 보여 제외하지 않습니다.</translation>
</message>
<message>
<source>Left out, {source}: cloud {cloud:.1%}, cloud shadow {shadow:.1%}, open water {water:.1%}.</source>
<translation>제외한 영역({source}): 구름 {cloud:.1%}, 구름 그림자 {shadow:.1%}, 개방 수면 {water:.1%}.</translation>
</message>
<message>
<source>by the quality band</source>
<translation>품질 밴드 기준</translation>
</message>
<message>
<source>by the image's bands</source>
<translation>영상 밴드 기준</translation>
</message>
<message>
<source>The cloud mask is not used. {reason}</source>
<translation>구름 마스크를 사용하지 않습니다. {reason}</translation>
</message>
<message>
<source>Min is above Max, so every pixel would vote. Lower Min or raise Max.</source>
<translation>Min이 Max보다 커서 모든 픽셀이 투표하게 됩니다. Min을 낮추거나 Max를 높이십시오.</translation>
</message>
<message>
<source>{name} has no CRS, so lengths are in pixels and north is up.</source>
<translation>{name}에 좌표계가 없어 길이는 픽셀 단위이고 위쪽을 북으로 봅니다.</translation>
</message>
<message>
<source>The highest peak of the accumulator has {count} votes.</source>
<translation>누적 배열의 최다 득표수는 {count}입니다.</translation>
</message>
<message>
<source>No cell has more than A votes. Lower A, raise Min or lower Max.</source>
<translation>득표수가 A보다 많은 셀이 없습니다. A를 낮추거나, Min을 높이거나, Max를 낮추십시오.</translation>
</message>
<message>
<source>Only the {kept} highest of {count} peaks are read.</source>
<translation>피크 {count}개 중 득표수가 많은 {kept}개만 읽습니다.</translation>
</message>
<message>
<source>The raster is binary, so its non-zero pixels vote.</source>
<translation>이진 래스터이므로 0이 아닌 픽셀이 투표합니다.</translation>
</message>
<message>
<source>{share:.0%} of the pixels vote, so areas count as lines. Lower Min or raise Max.</source>
<translation>픽셀의 {share:.0%}가 투표하므로 면이 선으로 잡힙니다. Min을 낮추거나 Max를 높이십시오.</translation>
</message>
<message>
<source>The image is stretched to 1-255 for Min and Max.</source>
<translation>Min과 Max를 적용하기 위해 영상을 1-255로 스트레치합니다.</translation>
</message>
<message>
<source>{name} has several bands. The first is read as heights; for an image, use Lineaments from satellite image.</source>
<translation>{name}에 밴드가 여러 개 있습니다. 첫 밴드를 높이로 읽습니다. 영상이라면 "위성영상에서 선구조 추출"을 사용하십시오.</translation>
</message>
<message>
<source>A scale of interest of {scale} is too large for {name}. Give at most {most}, or leave it unset.</source>
<translation>관심 규모({scale})가 {name}에 비해 너무 큽니다. {most} 이하로 주거나 비워 두세요.</translation>
</message>
<message>
<source>The pixels of {name} allow no finer scale than {scale}, so that is used.</source>
<translation>{name}의 픽셀로는 {scale}보다 작은 규모를 볼 수 없어 이 규모를 씁니다.</translation>
</message>
<message>
<source>{name} was enlarged or smoothed: its finest detail is {size} wide. To use its pixels as they are, set the scale of interest to {scale}.</source>
<translation>{name} 자료는 확대되거나 평활화되었습니다. 실제 해상도는 {size}입니다. 픽셀을 그대로 사용하려면 관심 규모를 {scale} 값으로 설정하세요.</translation>
</message>
<message>
<source>Scale of interest: {scale}.</source>
<translation>관심 규모: {scale}.</translation>
</message>
<message>
<source>no CRS</source>
<translation>좌표계 없음</translation>
</message>
<message>
<source>The background raster has no data where the lines are, so it is left out. Check its area and its CRS.</source>
<translation>선이 있는 곳에 배경 래스터의 데이터가 없어 배경을 뺍니다. 배경의 구역과 좌표계를 확인하십시오.</translation>
</message>
<message>
<source>{name} is no part of a product that can be imported. Choose the download itself.</source>
<translation>{name} 파일은 가져올 수 있는 제품의 일부가 아닙니다. 내려받은 파일 자체를 선택하십시오.</translation>
</message>
<message>
<source>The product has no cloud mask, or its file was not downloaded.</source>
<translation>제품에 구름 마스크가 없거나 그 파일을 내려받지 않았습니다.</translation>
</message>
<message>
<source>Bands: {names}.</source>
<translation>밴드: {names}.</translation>
</message>
<message>
<source>{count} bands from {first:.0f} to {last:.0f} nm, of which {bad} are flagged as bad.</source>
<translation>{first:.0f}~{last:.0f} nm의 밴드 {count}개 가운데 {bad}개가 불량 밴드로 표시되어 있습니다.</translation>
</message>
<message>
<source>Too few pairs for Polynomial 2, so the residuals are those of Polynomial 1.</source>
<translation>"다항식 2"에 쓰기에는 대응점이 너무 적어 "다항식 1"의 잔차를 구했습니다.</translation>
</message>
<message>
<source>Pairs: {count}. Outliers rejected: {rejected}. RMSE: {rmse:.2f} pixels.</source>
<translation>대응점: {count}쌍. 제외한 이상점: {rejected}개. RMSE: {rmse:.2f}픽셀.</translation>
</message>
<message>
<source>Matched by the roads, {shift} from where the georeferencing puts them.</source>
<translation>도로로 정합했습니다. 지리참조상의 위치에서 {shift} 떨어져 있습니다.</translation>
</message>
<message>
<source>The streets repeat every {period}, so the image's georeferencing chose the block. If it may be wrong by more than half of that, check one point against a landmark.</source>
<translation>도로가 {period} 간격으로 반복되므로 영상의 지리참조로 블록을 골랐습니다. 지리참조 오차가 그 절반을 넘을 수 있다면 한 점을 뚜렷한 지형지물과 대조하십시오.</translation>
</message>
<message>
<source>No reliable match between the image's {ours} junctions and the reference's {theirs}. At least {least} must agree, in one way only. Check that both show the same place, or give the line width.</source>
<translation>영상의 교차점 {ours}개와 기준 자료의 교차점 {theirs}개 사이에 믿을 만한 정합이 없습니다. {least}개 이상이 한 가지 방식으로만 일치해야 합니다. 두 자료가 같은 장소인지 확인하거나 선 폭을 입력하십시오.</translation>
</message>
<message>
<source>In a town with regular streets, first place the image to within half a block, and {reach} at most.</source>
<translation>도로가 규칙적인 시가지에서는 먼저 영상의 위치를 반 블록 이내, 최대 {reach} 이내로 맞추십시오.</translation>
</message>
<message>
<source>No road junction was found. Give the line width, or try another band.</source>
<translation>도로 교차점을 찾지 못했습니다. 선 폭을 입력하거나 다른 밴드를 써 보십시오.</translation>
</message>
<message>
<source>Polarity: dark lines.</source>
<translation>극성: 어두운 선.</translation>
</message>
<message>
<source>Polarity: bright lines.</source>
<translation>극성: 밝은 선.</translation>
</message>
<message>
<source>Histogram peak: {value:.4g}.</source>
<translation>히스토그램 피크: {value:.4g}.</translation>
</message>
<message>
<source>The long filters are not in the paper. Choose another detector, or turn off the rule as printed.</source>
<translation>긴 방향성 필터는 논문에 없습니다. 다른 탐지기를 선택하거나 논문에 실린 규칙 그대로 사용을 끄십시오.</translation>
</message>
<message>
<source>Junctions in {name}: {count}.</source>
<translation>{name}의 교차점: {count}개.</translation>
</message>
<message>
<source>bright</source>
<translation>밝은</translation>
</message>
<message>
<source>dark</source>
<translation>어두운</translation>
</message>
<message>
<source>smooth</source>
<translation>매끈한</translation>
</message>
<message>
<source>{name}: roads show best as {look} lines, at a resolution of {size}.</source>
<translation>{name}: 도로는 해상도 {size}에서 {look} 선으로 가장 잘 보입니다.</translation>
</message>
<message>
<source>{name} has too many lines to trace. Remove short chains first, or use a smaller extent.</source>
<translation>{name}에 추적할 선이 너무 많습니다. 먼저 짧은 체인을 제거하거나 범위를 줄이십시오.</translation>
</message>
<message>
<source>The sample data and the models are in {folder}.</source>
<translation>예제 데이터와 모델은 {folder}에 있습니다.</translation>
</message>
<message>
<source>{name}: any wide area of the value {value} is read as no data.</source>
<translation>{name}: 값({value})이 넓게 이어진 영역은 NoData로 읽습니다.</translation>
</message>
<message>
<source>The image is said to have no sun, so the typed azimuth is not used.</source>
<translation>태양 방향이 없는 영상으로 지정했으므로 입력한 방위각은 쓰지 않습니다.</translation>
</message>
<message>
<source>The image has no sun: its tones are read alike in every direction.</source>
<translation>태양 방향이 없는 영상이므로 명암을 모든 방향에서 똑같이 해석합니다.</translation>
</message>
<message>
<source>For a mosaic, a composite, radar or a geophysical grid, tick "The image has no sun".</source>
<translation>모자이크, 합성 영상, 레이더, 지구물리 격자라면 "태양 방향이 없는 영상"을 선택하십시오.</translation>
</message>
<message>
<source>A sun elevation of {value:g}° is not daylight. Give an angle above 0° and up to 90°.</source>
<translation>태양 고도각 {value:g}°는 낮 시간의 값이 아닙니다. 0° 초과 90° 이하의 각도를 입력하십시오.</translation>
</message>
<message>
<source>{name} is converted with the gains and offsets of its metadata.</source>
<translation>{name}의 값을 메타데이터의 이득과 오프셋으로 변환합니다.</translation>
</message>
<message>
<source>The values of {name} are not the digital numbers that its product has, so the product's gains and offsets are not applied.</source>
<translation>{name}의 값은 제품의 DN 값이 아니므로, 제품의 이득과 오프셋을 적용하지 않습니다.</translation>
</message>
<message>
<source>The product's cloud mask covers nearly the whole scene, so it is not used.</source>
<translation>제품의 구름 마스크가 영상을 거의 다 덮으므로 사용하지 않습니다.</translation>
</message>
<message>
<source>The product's cloud mask covers {share:.1%} of the scene.</source>
<translation>제품의 구름 마스크가 영상의 {share:.1%}를 덮습니다.</translation>
</message>
<message>
<source>{name} has no band {number}. Choose one from 1 to {count}.</source>
<translation>{name}에 {number}번 밴드가 없습니다. 1부터 {count}까지에서 선택하십시오.</translation>
</message>
<message>
<source>band {number}</source>
<translation>밴드 {number}</translation>
</message>
<message>
<source>{name} may hold digital numbers of {mission} with an offset, which is unknown here. That spoils ratios and can invert the shading. Choose the product itself, or give its metadata file.</source>
<translation>{name}의 값은 오프셋이 있는 {mission}의 DN일 수 있으나 그 오프셋을 알 수 없습니다. 이 경우 밴드 비가 틀어지고 음영이 반전될 수 있습니다. 제품 자체를 선택하거나 메타데이터 파일을 지정하십시오.</translation>
</message>
<message>
<source>as typed</source>
<translation>직접 입력</translation>
</message>
<message>
<source>from {name}</source>
<translation>{name}에서 읽음</translation>
</message>
<message>
<source>The sun's position is unknown for {name}. Type it under "{title}", or give the scene's metadata file (MTL.txt for Landsat, MTD_TL.xml for Sentinel-2).</source>
<translation>{name}의 태양 위치를 알 수 없습니다. "{title}"에 입력하거나 영상의 메타데이터 파일(Landsat은 MTL.txt, Sentinel-2는 MTD_TL.xml)을 지정하십시오.</translation>
</message>
<message>
<source>The band names of {name} are read as those of {sensor}.</source>
<translation>{name}의 밴드 이름을 {sensor} 센서의 것으로 읽습니다.</translation>
</message>
<message>
<source>The bands of {name} get the usual wavelengths of their colours.</source>
<translation>{name}의 밴드에 각 색의 일반적인 파장을 지정합니다.</translation>
</message>
<message>
<source>If that is wrong, use "Assign wavelengths".</source>
<translation>맞지 않다면 "파장 지정"을 사용하십시오.</translation>
</message>
<message>
<source>{name} has fewer than two good bands. Choose a cube.</source>
<translation>{name}의 정상 밴드가 2개 미만입니다. 큐브를 선택하십시오.</translation>
</message>
<message>
<source>{name} has fewer than two bands in this wavelength range. Widen it.</source>
<translation>{name}에서 이 파장 범위의 밴드가 2개 미만입니다. 범위를 넓히십시오.</translation>
</message>
<message>
<source>{name} has no good bands with wavelengths. Give it some with "Assign wavelengths".</source>
<translation>{name}에 파장이 있는 정상 밴드가 없습니다. "파장 지정"으로 파장을 지정하십시오.</translation>
</message>
<message>
<source>{name} has no band near {wanted:.0f} nm; the nearest is at {nearest:.0f} nm. Use a cube that covers this wavelength.</source>
<translation>{name}에 {wanted:.0f} nm 부근의 밴드가 없습니다. 가장 가까운 밴드는 {nearest:.0f} nm입니다. 이 파장을 포함하는 큐브를 쓰십시오.</translation>
</message>
<message>
<source>No band of {name} is left. Widen the range, or list fewer bad bands.</source>
<translation>{name}에 남는 밴드가 없습니다. 범위를 넓히거나 제외할 밴드를 줄이십시오.</translation>
</message>
<message>
<source>{kept} of {count} bands are kept.</source>
<translation>밴드 {count}개 중 {kept}개를 남깁니다.</translation>
</message>
<message>
<source>"{text}" is no number or range. Write the list like 1-7, 58-76, 90.</source>
<translation>"{text}" 부분은 숫자나 범위가 아닙니다. 목록을 1-7, 58-76, 90처럼 적으십시오.</translation>
</message>
<message>
<source>No wavelengths are given. Choose a sensor or a file.</source>
<translation>파장을 지정하지 않았습니다. 센서나 파일을 선택하십시오.</translation>
</message>
<message>
<source>These are AVIRIS's wavelengths of 2008. Other years differ by several nm: prefer a file.</source>
<translation>2008년의 AVIRIS 파장입니다. 다른 해에는 몇 nm씩 다르므로 가급적 파일을 쓰십시오.</translation>
</message>
<message>
<source>The bands run from {first:g} to {last:g} nm.</source>
<translation>밴드의 파장 범위는 {first:g}~{last:g} nm입니다.</translation>
</message>
<message>
<source>The bands are taken to be {names}, in this order. If they are not, give a file.</source>
<translation>밴드를 {names} 순서로 간주합니다. 그렇지 않다면 파일을 지정하십시오.</translation>
</message>
<message>
<source>Files that were sorted by name have another order. A virtual raster of them keeps their names.</source>
<translation>이름순으로 정렬한 파일은 순서가 다릅니다. 그 파일들로 가상 래스터를 만들면 이름이 유지됩니다.</translation>
</message>
<message>
<source>{name} has a band {band}, which {sensor} has not. Choose its own sensor, or give a file.</source>
<translation>{name}에 {sensor} 센서에는 없는 {band} 밴드가 있습니다. 맞는 센서를 선택하거나 파일을 지정하십시오.</translation>
</message>
<message>
<source>{name} has {count} bands, but {origin} has {counts}. Give a file with one wavelength for each band.</source>
<translation>{name}의 밴드는 {count}개인데 {origin}의 밴드는 {counts}개입니다. 밴드마다 파장이 하나씩 적힌 파일을 지정하십시오.</translation>
</message>
<message>
<source>Too few neighbouring pixels have data in every band. Use a larger area, or fewer bands.</source>
<translation>모든 밴드에 데이터가 있는 이웃 픽셀이 너무 적습니다. 영역을 넓히거나 밴드를 줄이세요.</translation>
</message>
<message>
<source>Every pixel has the same spectrum. Check the cube and the area.</source>
<translation>모든 픽셀의 스펙트럼이 같습니다. 큐브와 구역을 확인하십시오.</translation>
</message>
<message>
<source>{pixels} pixels are few for the statistics of {bands} bands. Use a larger area or fewer bands.</source>
<translation>픽셀 {pixels}개는 밴드 {bands}개의 통계를 내기에 부족합니다. 구역을 넓히거나 밴드를 줄이십시오.</translation>
</message>
<message>
<source>The target features cover no pixel with data. Select points or larger polygons on the cube.</source>
<translation>대상 객체가 데이터가 있는 픽셀과 겹치지 않습니다. 큐브 위의 포인트나 더 큰 폴리곤을 선택하십시오.</translation>
</message>
<message>
<source>The empirical line needs the field that holds each target's reflectance or spectrum name. Choose it.</source>
<translation>경험적 선형 보정에는 각 대상의 반사도나 스펙트럼 이름이 적힌 필드가 필요합니다. 필드를 선택하십시오.</translation>
</message>
<message>
<source>The targets are read with {value} for 100 %.</source>
<translation>대상의 반사도에서 100%에 해당하는 값은 {value}입니다.</translation>
</message>
<message>
<source>The target "{name}" covers no pixel with data and is left out.</source>
<translation>"{name}" 대상은 데이터가 있는 픽셀과 겹치지 않아 뺍니다.</translation>
</message>
<message>
<source>With one target the haze stays in. Add a dark target.</source>
<translation>대상이 하나이면 연무가 남습니다. 어두운 대상을 추가하십시오.</translation>
</message>
<message>
<source>The targets' reflectances do not rise with their pixels' values. Check their names and wavelengths.</source>
<translation>픽셀 값이 커져도 대상의 반사도가 커지지 않습니다. 대상의 이름과 파장을 확인하십시오.</translation>
</message>
<message>
<source>This method needs ground targets. Draw them as polygons or points.</source>
<translation>이 방법에는 지상 대상이 필요합니다. 폴리곤이나 포인트로 그리십시오.</translation>
</message>
<message>
<source>The target "{name}" is neither a reflectance nor the name of a spectrum ({names}). Correct the field, or choose the file of spectra.</source>
<translation>"{name}" 대상은 반사도도 스펙트럼 이름({names})도 아닙니다. 필드를 고치거나 스펙트럼 파일을 선택하십시오.</translation>
</message>
<message>
<source>The cube's bright pixels are near {bright:.5g}, and {scale:.6g} is taken for 100 % reflectance. If that is wrong, run "Radiance to reflectance" with "Reflectance scale" set.</source>
<translation>큐브의 밝은 픽셀이 {bright:.5g} 부근이므로 {scale:.6g} 값을 반사도 100 %로 봅니다. 틀렸다면 "반사도 배율"을 지정하여 "복사휘도를 반사도로 변환"을 실행하세요.</translation>
</message>
<message>
<source>{name} has no bands from 350 to 2560 nm. Check its wavelengths.</source>
<translation>{name}에 350~2560 nm의 밴드가 없습니다. 파장을 확인하십시오.</translation>
</message>
<message>
<source>The cube shows no gas bands, so only the sunlight is divided out.</source>
<translation>큐브에 기체 흡광대가 보이지 않아 태양광만 나누어 제거합니다.</translation>
</message>
<message>
<source>Haze and gases are removed. Water vapour absorbs {ratio:.2f} times as much as standard.</source>
<translation>연무와 기체의 영향을 제거했습니다. 수증기 흡광은 표준의 {ratio:.2f}배입니다.</translation>
</message>
<message>
<source>The sun's elevation is unknown and taken as {angle:g}°, so overall brightness is approximate.</source>
<translation>태양 고도각을 알 수 없어 {angle:g}°로 가정하므로 전체 밝기는 근삿값입니다.</translation>
</message>
<message>
<source>{name} is read as reflectance, with {value:.6g} for 100 %.</source>
<translation>{name} 래스터를 반사도로 읽습니다. {value:.6g} 값이 100 %입니다.</translation>
</message>
<message>
<source>{name} is read as Hyperion's stored radiance: × 40 in VNIR, × 80 in SWIR.</source>
<translation>{name}의 값을 Hyperion 저장 형식의 복사휘도(VNIR × 40, SWIR × 80)로 읽습니다.</translation>
</message>
<message>
<source>{name} is read as radiance, in units of {unit:g} W/m²/sr/µm.</source>
<translation>{name}의 값을 {unit:g} W/m²/sr/µm 단위의 복사휘도로 읽습니다.</translation>
</message>
<message>
<source>{count} bands carry no usable signal and are flagged as bad.</source>
<translation>쓸 만한 신호가 없는 밴드 {count}개를 불량으로 표시합니다.</translation>
</message>
<message>
<source>{name} must hold one positive number for each of the {count} bands.</source>
<translation>{name}에는 밴드 {count}개마다 양수가 하나씩 있어야 합니다.</translation>
</message>
<message>
<source>Bare ground {ground:.1f} %, water {water:.1f} %, vegetation {vegetation:.1f} %, snow {snow:.1f} %.</source>
<translation>나지 {ground:.1f}%, 수계 {water:.1f}%, 식생 {vegetation:.1f}%, 눈 {snow:.1f}%.</translation>
</message>
<message>
<source>No bare ground is left. Look at the histograms, and raise a threshold.</source>
<translation>남은 나지가 없습니다. 히스토그램을 보고 임계값을 높이십시오.</translation>
</message>
<message>
<source>No mask can be made, so water, vegetation and snow all count as bare ground. {name} needs green, red and near-infrared bands, and one near 1650 nm: use the whole product.</source>
<translation>마스크를 하나도 만들 수 없어 수계, 식생, 눈이 모두 나지로 처리됩니다. {name}에 녹색, 적색, 근적외 밴드와 1650 nm 부근의 밴드가 필요합니다. 제품 전체를 사용하십시오.</translation>
</message>
<message>
<source>The {index} mask is skipped: {name} has no band near {wanted:.0f} nm.</source>
<translation>{name}에 {wanted:.0f} nm 부근의 밴드가 없어 {index} 마스크를 건너뜁니다.</translation>
</message>
<message>
<source>The cube is darker than land is, so the masks read it {factor:.2g} times as bright.</source>
<translation>큐브가 실제 지표보다 어두워, 마스크에서는 {factor:.2g}배 밝게 읽습니다.</translation>
</message>
<message>
<source>The bands at {wavelengths} nm are used.</source>
<translation>{wavelengths} nm의 밴드를 씁니다.</translation>
</message>
<message>
<source>{name} has fewer than three bands in this range. Widen it.</source>
<translation>{name}에서 이 범위의 밴드가 3개 미만입니다. 범위를 넓히십시오.</translation>
</message>
<message>
<source>The continuum runs from {first:.0f} to {last:.0f} nm.</source>
<translation>연속체의 범위는 {first:.0f}~{last:.0f} nm입니다.</translation>
</message>
<message>
<source>ASTER's bands 4 to 9 are unusable after April 2008. Choose an older scene, or another formula.</source>
<translation>ASTER의 밴드 4~9는 2008년 4월 이후 쓸 수 없습니다. 그 이전의 영상이나 다른 식을 선택하십시오.</translation>
</message>
<message>
<source>A Sentinel-2 layer has only some of the bands. Choose the whole product: its zip or its MTD_MSIL….xml.</source>
<translation>Sentinel-2 레이어에는 일부 밴드만 있습니다. 제품 전체(zip 또는 MTD_MSIL….xml)를 선택하십시오.</translation>
</message>
<message>
<source>Give this band file to "Import satellite product", which adds the others, and use its result.</source>
<translation>이 밴드 파일을 "위성 제품 가져오기"에 입력하여 나머지 밴드를 더한 뒤 그 결과를 사용하십시오.</translation>
</message>
<message>
<source>Choose another formula, or an image that has this band.</source>
<translation>다른 식이나 이 밴드가 있는 영상을 선택하십시오.</translation>
</message>
<message>
<source>{name} has no good band from {shortest:g} to {longest:g} nm, which this formula needs.</source>
<translation>{name}에는 이 식에 필요한 {shortest:g}~{longest:g} nm의 정상 밴드가 없습니다.</translation>
</message>
<message>
<source>The thermal bands are not radiance in W/m²/sr/µm, and are used as they are.</source>
<translation>열적외 밴드가 W/m²/sr/µm 단위의 복사휘도가 아니므로 그대로 씁니다.</translation>
</message>
<message>
<source>The thermal radiance is normalised to 300 K.</source>
<translation>열적외 복사휘도를 300 K로 정규화합니다.</translation>
</message>
<message>
<source>Bands used: {bands}.</source>
<translation>사용한 밴드: {bands}.</translation>
</message>
<message>
<source>{name} holds whole numbers with no known gain or offset. If they are not reflectance, give the metadata file, or subtract the haze.</source>
<translation>{name} 래스터는 이득과 오프셋을 모르는 정숫값입니다. 반사도가 아니라면 메타데이터 파일을 지정하거나 연무를 차감하세요.</translation>
</message>
<message>
<source>The radiance is converted to top-of-atmosphere reflectance.</source>
<translation>복사휘도를 대기 상단 반사도로 변환합니다.</translation>
</message>
<message>
<source>Haze subtracted from each band: {values}.</source>
<translation>각 밴드에서 차감한 연무: {values}.</translation>
</message>
<message>
<source>Only {count} pixels look like bare ground, so nothing is masked. Unless the scene is all water, vegetation or snow, run "Radiance to reflectance" first and check its result.</source>
<translation>나지로 보이는 픽셀이 {count}개뿐이어서 아무것도 가리지 않습니다. 영상 전체가 수계, 식생, 눈인 경우가 아니면 먼저 "복사휘도를 반사도로 변환"을 실행하고 결과를 확인하십시오.</translation>
</message>
<message>
<source>{count} bands from {first:.0f} to {last:.0f} nm are used.</source>
<translation>{first:.0f}~{last:.0f} nm의 밴드 {count}개를 씁니다.</translation>
</message>
<message>
<source>{name} has {count} bands that vary from {first} to {last} nm, and {fewest} are needed. Use a hyperspectral cube.</source>
<translation>{name}에서 {first}~{last} nm의 밴드 중 값이 일정하지 않은 것은 {count}개인데 {fewest}개가 필요합니다. 초다분광 큐브를 쓰십시오.</translation>
</message>
<message>
<source>{name} has {count} pixels with data here, and {fewest} are needed. Use a larger area.</source>
<translation>{name}에서 이 구역에 데이터가 있는 픽셀은 {count}개인데 {fewest}개가 필요합니다. 구역을 넓히십시오.</translation>
</message>
<message>
<source>Spectral angle (radians)</source>
<translation>분광각(라디안)</translation>
</message>
<message>
<source>The cube looks like radiance and the target like reflectance, so the cube is converted.</source>
<translation>큐브는 복사휘도이고 대상은 반사도로 보이므로 큐브를 변환합니다.</translation>
</message>
<message>
<source>{count} bands are compared.</source>
<translation>밴드 {count}개를 비교합니다.</translation>
</message>
<message>
<source>The target is too common for the matched filter: {share:.0%} of the pixels resemble it, so it is part of the background and scores low. Use a larger area, "Spectral angle" or "Map limestone".</source>
<translation>대상이 정합 필터링에 쓰기에는 너무 흔합니다. 픽셀의 {share:.0%}가 대상과 비슷하여 배경에 포함되므로 점수가 낮아집니다. 영역을 넓히거나 "분광각" 또는 "석회암 분포도 작성"을 쓰세요.</translation>
</message>
<message>
<source>The library spectrum differs from the mineral as this scene shows it, and would score near 0. The {count} most similar pixels are the target instead; by the depth of their absorption they score {amount:.2f}.</source>
<translation>라이브러리 스펙트럼이 이 영상에 나타난 광물과 달라 점수가 0에 가까워집니다. 대신 가장 비슷한 픽셀 {count}개를 대상으로 쓰며, 흡광 깊이에 따른 그 점수는 {amount:.2f}입니다.</translation>
</message>
<message>
<source>The target equals the scene's mean. Choose fewer features, or another spectrum.</source>
<translation>대상이 영상의 평균과 같습니다. 객체를 더 적게 선택하거나 다른 스펙트럼을 선택하십시오.</translation>
</message>
<message>
<source>End-member {number}</source>
<translation>엔드멤버 {number}</translation>
</message>
<message>
<source>Water or shadow</source>
<translation>수계 또는 그림자</translation>
</message>
<message>
<source>The scene has only {count} different corners.</source>
<translation>영상에 서로 다른 꼭짓점이 {count}개뿐입니다.</translation>
</message>
<message>
<source>End-members</source>
<translation>엔드멤버</translation>
</message>
<message>
<source>End-member</source>
<translation>엔드멤버</translation>
</message>
<message>
<source>Most similar</source>
<translation>가장 비슷한 것</translation>
</message>
<message>
<source>Correlation</source>
<translation>상관계수</translation>
</message>
<message>
<source>The mean spectra of the pixels at the corners of the scene's cloud.</source>
<translation>영상의 점 구름에서 꼭짓점에 있는 픽셀의 평균 스펙트럼입니다.</translation>
</message>
<message>
<source>A name is the most similar library mineral from 2020 to 2450 nm, and a question mark a weak match. Check it against the plot: a mixture takes the name of its strongest absorber.</source>
<translation>이름은 2020~2450 nm에서 가장 비슷한 라이브러리 광물이고, 물음표는 일치도가 낮다는 뜻입니다. 그래프로 확인하세요. 혼합물에는 흡수가 가장 강한 광물의 이름이 붙습니다.</translation>
</message>
<message>
<source>The page shows the {count} purest pixels. Open it in a web browser.</source>
<translation>페이지에 가장 순수한 픽셀 {count}개가 표시됩니다. 웹 브라우저에서 여십시오.</translation>
</message>
<message>
<source>{name} has no wavelengths. If it is an MNF raster, set "Original cube" too; otherwise use "Assign wavelengths".</source>
<translation>{name}에 파장이 없습니다. MNF 래스터이면 "원본 큐브"도 지정하고, 아니면 "파장 지정"을 쓰십시오.</translation>
</message>
<message>
<source>{name} lies on other pixels than the input. Choose the cube that it was computed from.</source>
<translation>{name}의 픽셀 격자가 입력과 다릅니다. 입력을 계산한 원래 큐브를 고르세요.</translation>
</message>
<message>
<source>This scene seems to be all carbonate: even its background absorbs like it. There is nothing to compare with, so the map's 0 does not mean none. Use a larger area, of which 10 % or more is other rock or soil.</source>
<translation>이 영상은 전체가 탄산염인 것 같습니다. 배경까지 탄산염처럼 흡수합니다. 비교할 대상이 없으므로 지도의 0은 없다는 뜻이 아닙니다. 다른 암석이나 토양이 10 % 이상인 더 넓은 영역을 쓰세요.</translation>
</message>
<message>
<source>No carbonate was found in the bare ground of this scene, so the abundance is 0 everywhere.</source>
<translation>이 영상의 나지에서 탄산염을 찾지 못해 함량이 모든 곳에서 0입니다.</translation>
</message>
<message>
<source>Carbonate is in {count} of the {total} pixels of bare ground: {calcite} calcite, {dolomite} dolomite.</source>
<translation>나지 {total}픽셀 중 {count}픽셀에 탄산염이 있습니다. 방해석 {calcite}, 백운석 {dolomite}입니다.</translation>
</message>
<message>
<source>Even the background of this scene absorbs like carbonate, and only what exceeds it is mapped. Use a larger area that holds other rocks too.</source>
<translation>이 영상은 배경까지 탄산염처럼 흡수하므로 그보다 많은 부분만 표시됩니다. 다른 암석도 있는 더 넓은 영역을 쓰세요.</translation>
</message>
<message>
<source>The end-member is the corner at column {column}, row {row}.</source>
<translation>엔드멤버는 {column}열 {row}행의 꼭짓점입니다.</translation>
</message>
<message>
<source>Limestone map of {name}</source>
<translation>{name}의 석회암 분포도</translation>
</message>
<message>
<source>Pixels</source>
<translation>픽셀 수</translation>
</message>
<message>
<source>Area (ha)</source>
<translation>면적(ha)</translation>
</message>
<message>
<source>Mean abundance</source>
<translation>평균 함량</translation>
</message>
<message>
<source>Depth</source>
<translation>깊이</translation>
</message>
<message>
<source>Position (nm)</source>
<translation>위치(nm)</translation>
</message>
<message>
<source>Calcite absorbs most at 2333-2340 nm, and dolomite at 2312-2322 nm.</source>
<translation>방해석은 2333-2340 nm에서, 백운석은 2312-2322 nm에서 흡광이 가장 강합니다.</translation>
</message>
<message>
<source>Spectra</source>
<translation>스펙트럼</translation>
</message>
<message>
<source>The mean of each class. Carbonate has one asymmetric absorption; epidote and chlorite add one at 2250 nm.</source>
<translation>각 클래스의 평균입니다. 탄산염에는 비대칭 흡광대가 하나 있고, 녹렴석과 녹니석에는 2250 nm에 하나가 더 있습니다.</translation>
</message>
<message>
<source>Abundance is measured against pure powders. Concrete and marl hold carbonate too: check on site.</source>
<translation>함량은 순수한 분말을 기준으로 측정합니다. 콘크리트와 이회암에도 탄산염이 있으므로 현장에서 확인하십시오.</translation>
</message>
<message>
<source>The colour is the mineral, and darker means more of it ({crs}). Water, vegetation and snow hide the rock.</source>
<translation>색은 광물을 나타내고, 진할수록 함량이 높습니다({crs}). 수계, 식생, 눈은 암석을 가립니다.</translation>
</message>
<message>
<source>Principal components of {name}</source>
<translation>{name}의 주성분</translation>
</message>
<message>
<source>A component shows a mineral where its loadings have opposite signs in the band that the mineral reflects and in the band that it absorbs. The mineral is bright if the reflecting band's is positive.</source>
<translation>광물이 반사하는 밴드와 흡수하는 밴드에서 적재량의 부호가 반대인 성분에 그 광물이 나타납니다. 반사하는 밴드의 적재량이 양수이면 광물이 밝게 보입니다.</translation>
</message>
<message>
<source>Eigenvalue</source>
<translation>고윳값</translation>
</message>
<message>
<source>Variance (%)</source>
<translation>분산(%)</translation>
</message>
<message>
<source>The loading of each band.</source>
<translation>각 밴드의 적재량입니다.</translation>
</message>
<message>
<source>{count} bands follow from others and add no component.</source>
<translation>밴드 {count}개는 다른 밴드의 선형 결합이어서 성분을 늘리지 않습니다.</translation>
</message>
<message>
<source>{kept} of {total} MNF components are kept; {signal} are above the noise.</source>
<translation>MNF 성분 {total}개 중 {kept}개를 남깁니다. 잡음보다 큰 성분은 {signal}개입니다.</translation>
</message>
<message>
<source>{name} does not hold the components of this transform. Give the two outputs of one "MNF forward".</source>
<translation>{name}에 든 것은 이 변환의 성분이 아닙니다. "MNF 순변환"을 한 번 실행하여 얻은 두 산출물을 지정하십시오.</translation>
</message>
<message>
<source>{count} components are turned back into bands.</source>
<translation>성분 {count}개를 밴드로 되돌립니다.</translation>
</message>
<message>
<source>{name} has no CRS, so areas are in pixels.</source>
<translation>{name}에 좌표계가 없어 면적은 픽셀 단위입니다.</translation>
</message>
<message>
<source>The outlines would have over {limit} vertices. Raise the threshold or the minimum area.</source>
<translation>외곽선의 꼭짓점이 {limit}개를 넘게 됩니다. 임계값이나 최소 면적을 높이십시오.</translation>
</message>
<message>
<source>No patch above {threshold:g} is large enough. Lower the threshold or the minimum area.</source>
<translation>{threshold:g} 초과 영역 중 충분히 큰 것이 없습니다. 임계값이나 최소 면적을 낮추십시오.</translation>
</message>
<message>
<source>Variance of the first components of {count} bands: {shares}.</source>
<translation>밴드 {count}개의 앞쪽 성분이 설명하는 분산: {shares}.</translation>
</message>
<message>
<source>A decorrelation stretch needs three good bands of {name}. Choose three.</source>
<translation>비상관 스트레치에는 {name}의 정상 밴드 세 개가 필요합니다. 세 개를 고르세요.</translation>
</message>
<message>
<source>One of these bands of {name} follows from the others. Choose other bands.</source>
<translation>{name}의 이 밴드 중 하나가 나머지의 선형 결합입니다. 다른 밴드를 고르세요.</translation>
</message>
<message>
<source>Red, green and blue: {bands}.</source>
<translation>적색, 녹색, 청색: {bands}.</translation>
</message>
<message>
<source>These bands are bad and are left out: {bands}.</source>
<translation>다음 밴드는 불량이므로 뺍니다: {bands}.</translation>
</message>
<message>
<source>Principal components need two or more good bands. Choose more bands of {name}.</source>
<translation>주성분에는 정상 밴드가 두 개 이상 필요합니다. {name}의 밴드를 더 고르세요.</translation>
</message>
<message>
<source>{count} pixels are the extreme of at least one projection.</source>
<translation>픽셀 {count}개가 하나 이상의 투영에서 극값입니다.</translation>
</message>
<message>
<source>{count} MNF components of {bands} bands are searched.</source>
<translation>밴드 {bands}개의 MNF 성분 {count}개를 탐색합니다.</translation>
</message>
<message>
<source>In a result map 0 is kept as a value after all. If it is no data in {name}, declare it so.</source>
<translation>결과 지도에서는 0을 값으로 유지합니다. {name}에서 0이 데이터 없음을 뜻한다면 그렇게 지정하십시오.</translation>
</message>
<message>
<source>Both target features and a target file are set. Clear one of them.</source>
<translation>대상 객체와 대상 파일이 모두 지정되었습니다. 하나를 비우십시오.</translation>
</message>
<message>
<source>The target is {name}.</source>
<translation>대상은 {name}입니다.</translation>
</message>
<message>
<source>The target is multiplied by {factor:g} to match the cube's scale.</source>
<translation>큐브의 배율에 맞추려고 대상을 {factor:g}배 합니다.</translation>
</message>
<message>
<source>Set the target's name to one of the spectra in {file}: {names}</source>
<translation>대상 이름을 {file}의 스펙트럼 중 하나로 지정하십시오: {names}</translation>
</message>
<message>
<source>Several spectra fit "{name}", and the first is used: {names}</source>
<translation>"{name}"에 맞는 스펙트럼이 여러 개여서 첫 번째를 씁니다: {names}</translation>
</message>
<message>
<source>The cube has no wavelengths. Use "Assign wavelengths", or take the target from map features.</source>
<translation>큐브에 파장이 없습니다. "파장 지정"을 쓰거나 지도의 객체를 대상으로 지정하십시오.</translation>
</message>
<message>
<source>{name} ({own} nm) covers only {covered} of the {count} bands ({range} nm). Choose another spectrum or wavelength range.</source>
<translation>{name}({own} nm) 스펙트럼은 밴드 {count}개({range} nm) 중 {covered}개만 포함합니다. 다른 스펙트럼이나 파장 범위를 선택하십시오.</translation>
</message>
<message>
<source>The target has no value in {missing} of the {count} bands.</source>
<translation>밴드 {count}개 중 {missing}개에 대상의 값이 없습니다.</translation>
</message>
<message>
<source>The target is the mean of {count} pixels.</source>
<translation>대상은 픽셀 {count}개의 평균입니다.</translation>
</message>
<message>
<source>Target features</source>
<translation>대상 객체</translation>
</message>
<message>
<source>Uncorrected</source>
<translation>보정 안 함</translation>
</message>
<message>
<source>{method} leaves the lowest correlation with cos i: mean |r| = {r:.3f}.</source>
<translation>cos i와의 상관이 가장 낮게 남는 방법: {method}, 평균 |r| = {r:.3f}.</translation>
</message>
<message>
<source>Terrain corrections compared</source>
<translation>지형보정 방법 비교 결과</translation>
</message>
<message>
<source>Correlation with cos i inside the classes, on pixels that were not used for fitting. Lower is better.</source>
<translation>적합에 쓰지 않은 픽셀에서 구한, 클래스 안의 cos i와의 상관입니다. 낮을수록 좋습니다.</translation>
</message>
<message>
<source>Mean |r| in the scene</source>
<translation>영상 전체의 평균 |r|</translation>
</message>
<message>
<source>Limited pixels (%)</source>
<translation>이득이 제한된 픽셀(%)</translation>
</message>
<message>
<source>The classes are not used, since only class-wise C takes them.</source>
<translation>클래스는 "클래스별 C"에서만 쓰므로 여기서는 쓰지 않습니다.</translation>
</message>
<message>
<source>Thermal or no image, and passed unchanged: {bands}.</source>
<translation>열적외 밴드이거나 영상이 아니어서 그대로 둡니다: {bands}.</translation>
</message>
<message>
<source>Classes are given both as a raster and as polygons. Give only one of them.</source>
<translation>클래스가 래스터와 폴리곤으로 모두 지정되었습니다. 하나만 지정하십시오.</translation>
</message>
<message>
<source>The image has too few valid pixels to classify. Give classes, or use the C method.</source>
<translation>영상에 유효한 픽셀이 너무 적어 분류할 수 없습니다. 클래스를 지정하거나 C 방법을 쓰십시오.</translation>
</message>
<message>
<source>Classes found by k-means on the spectra: {count}.</source>
<translation>스펙트럼의 k-평균 군집화로 찾은 클래스: {count}개.</translation>
</message>
<message>
<source>Classes found by their regression on cos i: {count}.</source>
<translation>cos i에 대한 회귀로 찾은 클래스: {count}개.</translation>
</message>
<message>
<source>The class polygons need a class field. Choose the field that names their class.</source>
<translation>클래스 폴리곤에는 클래스 필드가 필요합니다. 클래스가 적힌 필드를 선택하십시오.</translation>
</message>
<message>
<source>The class polygons lie outside the image. Check their CRS and the selection.</source>
<translation>클래스 폴리곤이 영상 바깥에 있습니다. 좌표계와 선택 상태를 확인하십시오.</translation>
</message>
<message>
<source>The class raster holds fractions. Give a raster of whole class numbers.</source>
<translation>클래스 래스터에 소수 값이 있습니다. 클래스 번호가 정수인 래스터를 지정하십시오.</translation>
</message>
<message>
<source>There are more than {limit} classes. Give land-cover classes, not an image.</source>
<translation>클래스가 {limit}개를 넘습니다. 영상이 아니라 토지 피복 클래스를 지정하십시오.</translation>
</message>
<message>
<source>own fit</source>
<translation>자체 적합</translation>
</message>
<message>
<source>too small: the whole scene's C is used</source>
<translation>너무 작아 영상 전체의 C 사용</translation>
</message>
<message>
<source>too flat: the whole scene's C is used</source>
<translation>너무 평탄하여 영상 전체의 C 사용</translation>
</message>
<message>
<source>implausibly steep: the whole scene's C is used</source>
<translation>기울기가 비정상적으로 커서 영상 전체의 C 사용</translation>
</message>
<message>
<source>no positive slope on cos i: left unchanged</source>
<translation>cos i에 대한 기울기가 양수가 아니어서 그대로 둠</translation>
</message>
<message>
<source>No pixel of the image has a class, so the whole scene's C is used.</source>
<translation>영상에 클래스가 있는 픽셀이 없어 영상 전체의 C를 씁니다.</translation>
</message>
<message>
<source>Class {name}, band {bands}: {fit}.</source>
<translation>클래스 {name}, 밴드 {bands}: {fit}.</translation>
</message>
<message>
<source>{name} has no CRS, so the size of its pixels and the slopes are unknown. Assign its CRS.</source>
<translation>{name}에 좌표계가 없어 픽셀 크기와 경사를 알 수 없습니다. 좌표계를 지정하십시오.</translation>
</message>
<message>
<source>{name} has no CRS. Its pixels are taken to be {size:g} m wide.</source>
<translation>{name}에 좌표계가 없습니다. 픽셀 폭을 {size:g} m로 가정합니다.</translation>
</message>
<message>
<source>{name} has only thermal bands, which are not corrected. Give the reflective ones.</source>
<translation>{name}에는 보정하지 않는 열적외선 밴드만 있습니다. 반사 밴드를 지정하십시오.</translation>
</message>
<message>
<source>{name} overlaps only {share:.0%} of the image. Use a larger DEM, or set the extent to the part it covers.</source>
<translation>{name}의 범위가 영상의 {share:.0%}만 덮습니다. 더 넓은 DEM을 쓰거나 범위를 DEM이 덮는 부분으로 지정하십시오.</translation>
</message>
<message>
<source>{name} covers {share:.0%} of the image. The rest becomes no data.</source>
<translation>{name}의 범위가 영상의 {share:.0%}를 덮습니다. 나머지는 NoData가 됩니다.</translation>
</message>
<message>
<source>The digital numbers have an offset ({offsets}). Only the part above it is corrected.</source>
<translation>DN 값에 오프셋({offsets})이 있습니다. 오프셋을 넘는 부분만 보정합니다.</translation>
</message>
<message>
<source>The DEM is level here, so there is next to no shading. Check the unit of its heights.</source>
<translation>이 범위의 DEM은 평탄하여 음영이 거의 없습니다. 고도 단위를 확인하세요.</translation>
</message>
<message>
<source>The image and the illumination correlate poorly (r = {r:.2f}), and better ({best:.2f}) with the DEM shifted by {columns} columns and {rows} rows. Check the georeferencing of both, and the sun.</source>
<translation>영상과 조도의 상관이 낮으며(r = {r:.2f}), DEM을 {columns}열, {rows}행 옮기면 높아집니다({best:.2f}). 양쪽의 지리참조와 태양 위치를 확인하십시오.</translation>
</message>
<message>
<source>The image and the illumination do not correlate (r = {r:.2f}). The sun may be wrong, the DEM shifted, or the image may have little shading.</source>
<translation>영상과 조도 사이에 상관이 없습니다(r = {r:.2f}). 태양 위치가 틀렸거나, DEM이 어긋났거나, 영상에 음영이 거의 없을 수 있습니다.</translation>
</message>
<message>
<source>Terrain correction of {name}</source>
<translation>{name}의 지형보정</translation>
</message>
<message>
<source>Method: {method}. The mean correlation with the illumination goes from {before:.2f} to {after:.2f}.</source>
<translation>방법: {method}. 조도와의 평균 상관계수는 보정 전 {before:.2f}, 보정 후 {after:.2f}입니다.</translation>
</message>
<message>
<source>Both have the same stretch. Shown: {bands}.</source>
<translation>두 영상에 같은 스트레치를 적용했습니다. 표시한 밴드: {bands}.</translation>
</message>
<message>
<source>Brightness against cos i</source>
<translation>cos i에 따른 밝기</translation>
</message>
<message>
<source>One colour and one line for each class. Where the shading is gone, the lines are level.</source>
<translation>클래스마다 색 하나와 직선 하나로 나타냅니다. 음영이 없어지면 직선이 수평이 됩니다.</translation>
</message>
<message>
<source>|r| before</source>
<translation>보정 전 |r|</translation>
</message>
<message>
<source>|r| after</source>
<translation>보정 후 |r|</translation>
</message>
<message>
<source>Fit</source>
<translation>적합</translation>
</message>
<message>
<source>The coefficients table has the other rows.</source>
<translation>나머지 행은 계수 테이블에 있습니다.</translation>
</message>
<message>
<source>{name} is constant, so it has no lines to find. Check the band.</source>
<translation>{name}의 값이 일정하여 찾을 선이 없습니다. 밴드를 확인하십시오.</translation>
</message>
<message>
<source>{name} is {width} × {height} pixels, smaller than the {window} pixel window. Use a larger area.</source>
<translation>{name}의 크기가 {width} × {height}픽셀로 {window}픽셀 창보다 작습니다. 구역을 넓히십시오.</translation>
</message>
<message>
<source>{name} is resampled to square pixels of {size:.4g} m.</source>
<translation>{name}의 픽셀을 {size:.4g} m의 정사각형으로 리샘플링합니다.</translation>
</message>
<message>
<source>Only one of {name} and the main input has a CRS. They are taken to share it.</source>
<translation>{name} 및 주 입력 중 하나에만 좌표계가 있습니다. 둘의 좌표계가 같다고 가정합니다.</translation>
</message>
<message>
<source>{name} does not overlap the main input. Choose one of the same area, and check both CRSs.</source>
<translation>{name}의 범위가 주 입력과 겹치지 않습니다. 같은 구역의 자료를 선택하고 양쪽의 좌표계를 확인하십시오.</translation>
</message>
</context>
</TS>
